// What a working day does to the language server. None of it may end it, or give a wrong range.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import fc from 'fast-check'
import { runIn } from '../cli/support.js'
import { Client } from '../lsp/client.js'
import { folder } from '../support/folders.js'
import { linkedProject } from '../types/project.js'

const RUNS = Number(process.env.T18N_RUNS ?? 60)
const CONFIG = "export default { src: 'src' }"
const code = (...lines) => ["import { t } from 't18n'", ...lines, ''].join('\n')
const SMALL = { 't18n.config.js': CONFIG, 'i18n/en.yml': 'a: A\n', 'src/a.js': code('t.a(t.b())') }
const UNDEFINED = 'src/a.js:2 t.b UNDEFINED_KEY'

describe('the language server', () => {
  let client
  const start = async (files, params) => (client = await Client.start(linkedProject(files), params))
  function write(name, text) {
    mkdirSync(dirname(join(client.dir, name)), { recursive: true })
    writeFileSync(join(client.dir, name), text)
  }
  const hover = async (name, place) => (await client.ask('hover', name, place))?.contents.value

  afterEach(async () => {
    // A fault of its own is logged with a stack trace.
    expect(client.log.filter((text) => /^\s+at /m.test(text))).to.eql([])
    if (client.child.exitCode === null) expect(await client.stop()).to.equal(0)
  })

  describe('with emoji before each key', () => {
    const FILES = {
      'i18n/en.yml':
        'shop: { 😀: "👩‍👩‍👧", sum: "😀 %{n}", old: 😀 }\nmenu:\n  # 😀\n  open: Open\n',
      'i18n/de.json':
        '{ "shop": { "😀": "😀", "sum": "😀 %{m}",\n"old": "😀" }, "menu": { "open": "Auf" } }\n',
      'i18n/fr.po': '# 😀\nmsgctxt "menu"\nmsgid "open"\nmsgstr "😀 Ouvrir"\n',
      'src/a.js': `import { t } from 't18n'; ['😀', t.shop.sum({ n: 1 }), t.shop['😀']()]\nf('😀', t('menu.open'), t.menu.shut())\n`,
      'src/b.vue': '<template>\n  <p>😀 {{ $t.menu.open() }}</p>\n</template>\n',
    }
    const VARIANTS = {
      LF: (text) => text,
      CRLF: (text) => text.replaceAll('\n', '\r\n'),
      'CR alone': (text) => text.replaceAll('\n', '\r'),
      'a byte-order mark': (text) => `\uFEFF${text}`,
    }
    for (const [name, convert] of Object.entries(VARIANTS)) {
      it(`gives exact ranges and edits, with ${name}`, async () => {
        const files = Object.entries(FILES).map(([file, text]) => [file, convert(text)])
        const config =
          "export default { src: 'src', rules: { MISSING_KEY: 'off', EXTRA_KEY: 'off' } }"
        await start({ 't18n.config.js': config, ...Object.fromEntries(files) })
        for (const [file] of files) client.type(file)
        await client.expectFindings([
          'i18n/de.json:1 sum UNKNOWN_PLACEHOLDER',
          'i18n/en.yml:1 old UNUSED_KEY',
          'src/a.js:2 t.menu.shut UNDEFINED_KEY',
        ])
        const context = { includeDeclaration: true }
        const found = await client.ask('references', 'src/b.vue', 'o|pen', { context })
        expect(found.map((each) => client.describe(each))).to.eql([
          ...['i18n/en.yml:4 open', 'i18n/de.json:2 open', 'i18n/fr.po:3 open'],
          ...['src/a.js:2 open', 'src/b.vue:2 open'],
        ])
        expect(await client.withHints('src/a.js')).to.include(
          "1 })«😀 %{n}», t.shop['😀']()«👩‍👩‍👧»]",
        )

        client.apply(await client.ask('rename', 'i18n/de.json', 's|um', { newName: 'total' }))
        for (const [file, text] of files)
          expect(client.text(file)).to.equal(text.replace('sum', 'total'))
      })
    }
  })

  it('answers within the text, and as check would, whatever is half typed', async () => {
    const files = {
      'i18n/en.yml':
        'cart:\n  title: &t "😀 Cart"\n  again: *t\n  items: !!pl\n    one: One\n    other: "%{count} %{.cart.title}"\nlist: [a, b]\n',
      'i18n/de.json':
        '{\r\n  "cart": { "title": "😀", "items_one": "Eins", "items_other": "{{count}}" }\r\n}\r\n',
      'i18n/fr.po': 'msgctxt "cart"\nmsgid "title"\nmsgstr "Panier"\n',
      'src/a.tsx': code(
        'const { cart } = t',
        "export const A = () => <p title='Pay now'>😀 {cart.title()} {t('cart.items', 2)}</p>",
      ),
      'src/b.vue':
        '<template><p :title="$t.cart.again()">{{ $t(\'list.0\') }} Hello there</p></template>\n',
      'src/c.ejs': '<% if (a) { %>😀 <%= t.cart.title() %><% } %>\n',
    }
    await start({ 't18n.config.js': CONFIG, ...files })
    const typed = fc.constantFrom(
      '',
      ...'"\'`:.-{}[]()<>&*!#%\\\n\t\0😀',
      ': ',
      '${',
      '<<<<<<< HEAD\n',
      "t('",
    )
    const slip = fc.tuple(
      fc.constantFrom(...Object.keys(files)),
      fc.nat(),
      fc.constantFrom(0, 1, 5, 999),
      typed,
    )

    function expectWithin(name, { start, end }) {
      const lines = client.text(name).split(/\r\n?|\n/)
      for (const { line, character } of [start, end]) {
        expect(character, name).to.be.within(0, lines[line].length)
        expect(lines[line].slice(0, character).isWellFormed(), name).to.equal(true)
      }
    }
    async function askEverything(name, position) {
      const range = { start: position, end: position }
      const context = { includeDeclaration: true, diagnostics: [] }
      const ask = (method) => client.ask(method, name, '', { position, range, context })
      for (const method of ['hover', 'prepareRename', 'completion', 'codeAction']) {
        const answer = await ask(method)
        if (answer?.range) expectWithin(name, answer.range)
        if (answer?.placeholder)
          expect(client.textAt(name, answer.range)).to.include(answer.placeholder)
      }
      for (const method of ['definition', 'references']) {
        for (const { uri, range } of (await ask(method)) ?? [])
          expectWithin(client.nameOf(uri), range)
      }
      await client.withHints(name)
    }

    const property = fc.asyncProperty(slip, async ([name, place, cut, added]) => {
      const characters = [...files[name]]
      const at = place % characters.length
      client.type(name, characters.toSpliced(at, cut, added).join(''))
      const diagnostics = await client.diagnostics(name)
      for (const { range } of diagnostics) expectWithin(name, range)
      await askEverything(name, client.positionAt(name, characters.slice(0, at).join('').length))

      const saved = folder({ ...files, [name]: client.text(name) })
      const { findings } = JSON.parse(
        (await runIn(saved, 'check', '--json', '--src', 'src')).stdout,
      )
      const own = findings.filter(({ file }) => file === name)
      expect(diagnostics.map(({ code }) => code)).to.have.members(own.map(({ code }) => code))
      client.type(name, files[name])
    })
    await fc.assert(property, { seed: 21, numRuns: RUNS, endOnFailure: true })
    expect(await hover('src/a.tsx', 't|itle()')).to.include('😀 Cart')
  })

  describe('with a config', () => {
    const BROKEN = {
      'that does not parse': ['export default {', 'SyntaxError'],
      'that throws': ['throw new Error("boom")', 'boom'],
      'that ends its process': ['process.exit(3)', 'status 3'],
      'that throws later': ['setTimeout(() => { throw "late" })', 'status 1'],
      'with an unknown setting': ['export default { dri: 1 }', 'no setting "dri"'],
      'with an unknown rule': ["export default { rules: { NO: 'off' } }", 'no finding NO'],
      'whose folder is not there': ["export default { dir: 'nowhere' }", 'does not exist'],
    }

    it('says what is wrong with it, and goes on once it is mended', async () => {
      await start(SMALL)
      client.type('t18n.config.js')
      for (const [name, [text, cause]] of Object.entries(BROKEN)) {
        write('t18n.config.js', text)
        await client.until(() =>
          client.publishedFor('t18n.config.js')?.[0]?.message.includes(cause),
        )
        expect(client.findings(), name).to.have.length(1)
        await hover('src/a.js', 't.|a')
      }
      write('t18n.config.js', CONFIG)
      await client.expectFindings([UNDEFINED])
    })

    it('is not held up by one that never ends', async () => {
      await start({ ...SMALL, 't18n.config.js': 'console.log("looping"); for (;;);' })
      await client.until(() => client.log.includes('looping'))
      const waiting = hover('src/a.js', 't.|a')
      write('t18n.config.js', CONFIG)
      await waiting
      await client.expectFindings([UNDEFINED])
    })

    it('keeps what it prints out of the protocol, and follows the filters that it imports', async () => {
      const pipe = (name) => `import { Filters } from 't18n'\nFilters.addPipe('${name}', String)`
      await start({
        ...SMALL,
        'i18n/en.yml': 'a: "%{x|shout}"\n',
        'pipes.js': pipe('shout'),
        't18n.config.js': `import { writeSync } from 'node:fs'\nimport './pipes.js'\nwriteSync(1, 'Content-Length: 9\\r\\n\\r\\n')\n${CONFIG}`,
      })
      await client.expectFindings([UNDEFINED])
      expect(client.log).to.eql(['Content-Length: 9'])
      client.type('src/a.js', code('t.a(t.c())'))
      write('pipes.js', pipe('whisper'))
      await client.expectFindings(['i18n/en.yml:1 a UNKNOWN_PIPE', 'src/a.js:2 t.c UNDEFINED_KEY'])
    })

    it('does without one, and takes one that is made later', async () => {
      await start({ 'i18n/en.yml': 'a: A\nz: Z\n', 'src/a.js': SMALL['src/a.js'] })
      await client.expectFindings([UNDEFINED])
      write('t18n.config.js', CONFIG)
      await client.expectFindings([UNDEFINED, 'i18n/en.yml:2 z UNUSED_KEY'])
    })
  })

  it('follows a switch of branches that changes every file, and keeps what is unsaved', async () => {
    const branch = (word, catalog) => {
      const names = Array.from({ length: 100 }, (_, at) => `${word}${at}`)
      const sources = names.map((name, at) => [
        `src/${word}/${at % 10}/${name}.js`,
        code(`t.${name}()`),
      ])
      return {
        ...Object.fromEntries(sources),
        [`src/${word}/wrong.js`]: code(`t.no${word}()`),
        [`${catalog}/en.yml`]: names.map((name) => `${name}: ${word}\n`).join(''),
        't18n.config.js': `export default { dir: '${catalog}', src: 'src' }`,
      }
    }
    const dir = linkedProject({ '.gitignore': 'node_modules' })
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
    const git = (...args) =>
      execFileSync('git', [...identity, ...args], { cwd: dir, stdio: 'pipe' })
    client = { dir }
    git('init')
    for (const [word, catalog] of [
      ['red', 'i18n'],
      ['blue', 'i18n'],
      ['green', 'texts'],
    ]) {
      git('checkout', '-b', word)
      for (const name of ['src', 'i18n']) rmSync(join(dir, name), { recursive: true, force: true })
      for (const [name, text] of Object.entries(branch(word, catalog))) write(name, text)
      git('add', '-A')
      git('commit', '-m', word)
    }

    client = await Client.start(dir)
    client.type('src/new.js', code('t.red1()'))
    for (const word of ['green', 'red', 'blue', 'red', 'green', 'blue']) {
      git('checkout', word)
      const unsaved = word === 'red' ? [] : ['src/new.js:2 t.red1 UNDEFINED_KEY']
      await client.expectFindings([`src/${word}/wrong.js:2 t.no${word} UNDEFINED_KEY`, ...unsaved])
    }
    write('src/blue/wrong.js', '')
    await client.expectFindings(['src/new.js:2 t.red1 UNDEFINED_KEY'])
  })

  it('notices a translations folder that goes and comes back, and code in a new folder', async () => {
    await start(SMALL)
    await client.expectFindings([UNDEFINED])
    renameSync(join(client.dir, 'i18n'), join(client.dir, 'away'))
    await client.expectFindings(['t18n.config.js:1  FOLDER_NOT_FOUND'])
    write('i18n/en.yml', 'a: A\nb: B\n')
    await client.expectFindings([])
    write('src/deep/er/c.js', code('t.c()'))
    await client.expectFindings(['src/deep/er/c.js:2 t.c UNDEFINED_KEY'])
  })

  describe('in a workspace of several projects', () => {
    const MARK =
      "import { writeFileSync } from 'node:fs'\nwriteFileSync(new URL('ran', import.meta.url), '')"

    it('keeps their keys, paths and filters apart', async () => {
      await start({
        'apps/shop/t18n.config.js': `import { Filters } from 't18n'\nFilters.addPipe('shout', String)\n${CONFIG}`,
        'apps/shop/i18n/en.yml': 'a: "Shop %{x|shout}"\n',
        'apps/shop/src/a.js': code('t.a()'),
        'apps/my admin/package.json': '{ "dependencies": { "t18n": "*" } }',
        'apps/my admin/i18n/en.yml': 'a: "Admin %{x|shout}"\n',
        'apps/my admin/a.js': code('t.a()'),
        'apps/broken/t18n.config.mjs': 'throw 1',
        'apps/broken/a.js': code('t.a()'),
        'apps/blog/t18n.config.js': "export default { dir: '../../shared', src: '.' }",
        'apps/blog/a.js': code('t.a()'),
        'shared/en.yml': 'a: Blog\nb: B\n',
      })
      const files = ['shop/src', 'my admin', 'broken', 'blog'].map((name) => `apps/${name}/a.js`)
      for (const name of files) client.type(name)
      await client.expectFindings([
        'apps/my admin/i18n/en.yml:1 a UNKNOWN_PIPE',
        'apps/broken/t18n.config.mjs:1  INVALID_CONFIG',
        'shared/en.yml:2 b UNUSED_KEY',
      ])
      const texts = await Promise.all(files.map((name) => hover(name, 't.|a(')))
      expect(texts.map((text) => text?.split(/\s+/)[2])).to.eql([
        'Shop',
        'Admin',
        undefined,
        'Blog',
      ])
      expect(await hover('shared/en.yml', '|a')).to.include('Blog')
    })

    it('serves the folders that are added, and no config outside them or in node_modules', async () => {
      const [inside, outside] = ['one/node_modules/x', 'two'].map(
        (name) => `${name}/t18n.config.js`,
      )
      const dir = linkedProject({
        'one/package.json': '{}',
        [inside]: MARK,
        [outside]: `${MARK}\n${CONFIG}`,
        'two/i18n/en.yml': SMALL['i18n/en.yml'],
        'two/src/a.js': SMALL['src/a.js'],
      })
      const [one, two] = ['one', 'two'].map((name) => ({
        name,
        uri: pathToFileURL(join(dir, name)).href,
      }))
      client = await Client.start(dir, { workspaceFolders: [one] })
      for (const name of [inside, outside]) client.type(name)
      // A request waits for every project that has been started above its file.
      for (const name of [inside, outside]) await hover(name, 'import')
      const haveRun = () => [inside, outside].map((name) => existsSync(join(dir, name, '../ran')))
      expect(haveRun()).to.eql([false, false])

      const change = (event) => client.notify('workspace/didChangeWorkspaceFolders', { event })
      change({ added: [two], removed: [] })
      await client.expectFindings([`two/${UNDEFINED}`])
      expect(haveRun()).to.eql([false, true])
      change({ added: [], removed: [two] })
      await client.expectFindings([])
    })
  })

  it("answers with the editor's own paths where the workspace is a link", async () => {
    const link = join(folder(), 'link')
    const files = {
      ...SMALL,
      'src/b.js': "import { u } from './u.js'\nu.a()",
      'src/u.js': code('export const u = t'),
    }
    symlinkSync(linkedProject(files), link)
    client = await Client.start(link)
    client.type('src/u.js', code('', 'export const u = t', 't.c()'))
    await client.expectFindings([UNDEFINED, 'src/u.js:4 t.c UNDEFINED_KEY'])
    const [found] = await client.ask('definition', 'src/b.js', 'u.|a')
    expect(client.describe(found)).to.equal('i18n/en.yml:1 a')
  })

  it('serves a client that can do little, and ignores what is no file', async () => {
    await start(SMALL, {
      capabilities: {},
      rootUri: null,
      initializationOptions: { hintLocale: 5 },
    })
    const textDocument = { uri: 'untitled:1', version: 1, languageId: '', text: 't.a()' }
    client.notify('textDocument/didOpen', { textDocument })
    const position = { line: 99, character: 99 }
    expect(await client.send('textDocument/hover', { textDocument, position })).to.equal(null)
    expect(await client.ask('hover', 'src/a.js', '', { position })).to.equal(null)
    expect(await client.withHints('src/a.js')).to.include('t.a(t.b())«A»')

    const at = client.position('src/a.js', 't.|b')
    const more = { range: { start: at, end: at }, context: { diagnostics: [] } }
    const [{ edit }] = await client.ask('codeAction', 'src/a.js', '', more)
    expect(edit).to.have.keys('changes')
    client.apply(edit)
    expect(client.text('i18n/en.yml')).to.equal('a: A\nb: B\n')
  })

  it("shows the hints of the chosen locale, and keeps a translator's text from becoming Markdown", async () => {
    const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } }
    const files = { ...SMALL, 'i18n/de.yml': 'a: "```\\n![x](y)"' }
    await start(files, { capabilities, initializationOptions: { hintLocale: 'DE' } })
    expect(await client.withHints('src/a.js')).to.include('«``` ![x](y)»')
    expect(await hover('src/a.js', 't.|a')).to.equal('````text\na\nen  A\nde  ``` ![x](y)\n````')
  })

  it("leaves no project's process behind when the editor has gone", async () => {
    await start({ ...SMALL, 't18n.config.js': 'console.log(process.pid); for (;;);' })
    const pid = Number(await client.until(() => client.log[0]))
    client.child.stdin.end()
    await once(client.child, 'exit')
    const isRunning = () =>
      /\) [^Z]/.test(execFileSync('sh', ['-c', `cat /proc/${pid}/stat || true`], { stdio: 'pipe' }))
    for (let tries = 0; tries < 100 && isRunning(); tries++) await sleep(50)
    expect(isRunning()).to.equal(false)
  })
})
