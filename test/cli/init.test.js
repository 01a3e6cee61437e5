import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { tsc } from '../types/project.js'
import { catalog, project } from './support.js'

const json = JSON.stringify
const dependingOn = (name) => json({ type: 'module', dependencies: { [name]: '*' } })

/** Runs init, and gives the config that it wrote, with ways to look at the rest. */
async function init(files, ...args) {
  const work = project(files)
  const result = await work.run('init', ...args)
  expect(result.status, result.stderr).to.equal(0)
  const name = ['t18n.config.js', 't18n.config.mjs'].find((each) =>
    existsSync(join(work.dir, each)),
  )
  const { default: config } = await import(
    `data:text/javascript,${encodeURIComponent(work.read(name))}`
  )
  /** Runs the code that init has printed, and gives the value of an expression after it. */
  const evaluate = (expression) => {
    work.write(
      'app.mjs',
      `${result.stdout.match(/^ {2}.*$/gm).join('\n')}\nconsole.log(${expression})`,
    )
    return run(work.dir, process.execPath, ['app.mjs'])
  }
  return { ...work, ...result, config, evaluate }
}

describe('t18n init', () => {
  it('takes an empty project to typed calls', async () => {
    const work = await init({
      'tsconfig.json': json({
        compilerOptions: { module: 'nodenext', noEmit: true },
        include: ['src'],
      }),
      'src/app.ts': `import { t } from 't18n'
        t.hello({ name: 'Ann' })
        // @ts-expect-error
        t.helo()`,
    })
    expect(work.config).to.eql({ dir: './i18n', defaultLocale: 'en', regional: true })
    run(work.dir, process.execPath, [tsc])
    expect(work.evaluate('t.messages(2)')).to.equal('You have 2 messages')
    expect(await work.findings()).to.eql([])
    expect((await work.run('types')).stdout).to.equal('src/t18n.d.ts is up to date.\n')
  })

  it('overwrites nothing, and obeys a config that is there', async () => {
    const files = {
      't18n.config.js': "export default { dir: 'texts', defaultLocale: 'de' }",
      'texts/de.yml': 'eins: Eins',
      'locales/en.yml': 'one: One',
      't18n.d.ts': '// Mine',
    }
    const work = await init(files)
    expect(work.read('translations.d.ts')).to.include('eins')
    for (const [name, text] of Object.entries(files)) expect(work.read(name)).to.equal(text)
    expect((await work.run('init')).stdout)
      .to.include('Kept translations.d.ts')
      .and.not.include('Wrote')
    expect((await work.run('init', '--out', 't18n.d.ts')).stderr).to.include('FILE_EXISTS')
  })

  it('writes a config that a CommonJS project can load', async () => {
    const work = await init({ 'package.json': '{}' }, '--default-locale', 'de')
    expect(readdirSync(work.dir)).to.include('t18n.config.mjs')
    expect((await work.run('check')).status).to.equal(0)
    await work.run('init', '--config', 'tools/t18n.cjs', '--default-locale', 'de')
    expect((await work.run('check', '--config', 'tools/t18n.cjs')).status).to.equal(0)
  })

  const HI = json({ hi: 'Hi' })
  for (const [dir, names, pattern, call] of [
    ['config/locales', ['en.yml', 'de.yml'], undefined, 't.hi()'],
    ['src/i18n/locales', ['en/cart.json', 'en/nav.json'], undefined, 't.cart.hi()'],
    ['public/locales', ['en/translation.json'], '{locale}/translation.{ext}', 't.hi()'],
    ['messages', ['cart/en.json', 'nav/en.json'], '{namespace}/{locale}.{ext}', 't.nav.hi()'],
    ['lang', ['cart.en.json', 'nav.en.json'], '{namespace}.{locale}.{ext}', 't.nav.hi()'],
    ['l10n', ['texts_en.yml', 'texts_de.yml'], 'texts_{locale}.{ext}', 't.hi()'],
    ['i18n', ['cart-en.json', 'menu-en.json'], '{namespace}-{locale}.{ext}', 't.menu.hi()'],
  ]) {
    it(`finds ${dir}/${names[0]}`, async () => {
      const files = Object.fromEntries(names.map((name) => [`${dir}/${name}`, HI]))
      const work = await init({ ...files, 'dist/locales/en.json': HI })
      expect([work.config.dir, work.config.pattern]).to.eql([`./${dir}`, pattern])
      expect(work.evaluate(call)).to.equal('Hi')
    })
  }

  it('takes the largest folder, and names the others', async () => {
    const work = await init({ 'a/i18n/en.json': HI, 'locales/en.json': HI, 'locales/de.json': HI })
    expect(work.config.dir).to.equal('./locales')
    expect(work.stdout).to.include('a/i18n has translations too')
  })

  it("keeps a folder's name text in the config", async () => {
    const work = await init({ "it's/en.json": HI }, "it's")
    expect([work.config.dir, work.evaluate('t.hi()')]).to.eql(["./it's", 'Hi'])
  })

  for (const [source, files] of [
    ['en-US', { 'i18n/en-US.json': HI, 'i18n/en-GB.json': HI, 'i18n/de.json': HI }],
    ['de', { 'i18n/de.yml': 'a: A\nb: B', 'i18n/en.yml': 'a: A' }],
    ['fr', { 'i18n/de.yml': 'a: A', 'i18n/fr.yml': 'a: A\nb: B' }],
    ['en', { 'po/de.po': 'msgid "Tea"\nmsgstr "Tee"', 'po/en.po': 'msgid "Tea"\nmsgstr ""' }],
  ]) {
    it(`takes ${source} for the source of ${Object.keys(files)}`, async () => {
      expect((await init(files)).config.defaultLocale).to.equal(source)
    })
  }

  for (const [library, syntax] of Object.entries({
    'next-intl': 'icu',
    'vue-i18n': 'vue',
    'react-i18next': 'i18next',
  })) {
    it(`sets the syntax of ${library}, for a folder that was there`, async () => {
      const files = { 'package.json': dependingOn(library) }
      expect((await init({ ...files, 'locales/en.json': HI })).config.syntax).to.equal(syntax)
      expect((await init(files)).config).not.to.have.property('syntax')
    })
  }

  it('lets "" fall back where the library does, in the config and in the program', async () => {
    const files = { 'lang/en.json': HI, 'lang/de.json': '{ "hi": "" }' }
    for (const [library, empty, ...flags] of [
      ['react-intl', 'missing'],
      ['react-intl', 'missing', '--syntax', 'icu'],
      ['react-intl', undefined, '--syntax', 't18n'],
      ['@lingui/core', 'missing'],
      ['next-intl', undefined],
    ]) {
      const all = { ...files, 'package.json': dependingOn(library) }
      const { config, stdout } = await init(all, ...flags)
      expect(config.empty, library).to.equal(empty)
      expect(stdout.includes("empty: 'missing'"), library).to.equal(!!empty)
    }
  })

  it('names the encoding of a package.json in UTF-16', async () => {
    const work = project({ 'package.json': Buffer.from('\uFEFF{}', 'utf16le') })
    expect((await work.run('init')).stderr).to.match(/package.json.*encoding is UTF-16/)
  })

  it('writes nothing if a file cannot be read', async () => {
    for (const broken of [{ 'locales/de.yml': 'a: "open' }, { 'package.json': '{' }]) {
      const work = project({ 'locales/en.yml': 'a: A', ...broken })
      const before = readdirSync(work.dir)
      const { status, stderr } = await work.run('init')
      expect([status, readdirSync(work.dir)]).to.eql([2, before])
      expect(stderr).to.include(Object.keys(broken)[0])
    }
  })

  for (const [out, files] of [
    ['t18n.d.ts', { 'tsconfig.json': json({ include: ['**/*.ts'] }) }],
    ['translations.d.ts', { 'tsconfig.json': json({ compilerOptions: { baseUrl: '.' } }) }],
    [
      'server/t18n.d.ts',
      {
        'tsconfig.json': json({ extends: './base.json' }),
        'base.json': json({ include: ['server/**/*'] }),
      },
    ],
    [
      'src/t18n.d.ts',
      {
        'tsconfig.json': json({
          files: [],
          references: [{ path: './node.json' }, { path: './app.json' }],
        }),
        'node.json': json({ include: ['vite.config.ts'] }),
        'app.json': '{ /* Vite */ "include": ["src"], }',
      },
    ],
    ['src/t18n.d.ts', { 'tsconfig.json': json({ extends: './.kit/absent.json' }), 'src/a.ts': '' }],
  ]) {
    it(`writes ${out} for ${files['tsconfig.json']}`, async () => {
      const work = await init(files)
      expect([work.stderr, work.read(out).includes('hello')]).to.eql(['', true])
      expect((await work.run('types', '--check')).status).to.equal(0)
    })
  }

  it('says what to add to a tsconfig.json that lists its files', async () => {
    const { stderr } = await init({ 'tsconfig.json': json({ files: ['app.ts'] }) })
    expect(stderr).to.include('Add "t18n.d.ts" to its "files"')
  })
})

describe('t18n types, with a tsconfig.json', () => {
  const warning = async (tsconfig, ...args) =>
    (await catalog({ en: 'a: A' }, { 'tsconfig.json': json(tsconfig) }).run('types', ...args))
      .stderr

  it('warns, with the remedy, of a file that TypeScript would leave out', async () => {
    expect(await warning({ include: ['src'] }))
      .to.include('TYPES_IGNORED')
      .and.include('--out src/t18n.d.ts')
    expect(await warning({ exclude: ['gen'] }, '--out', 'gen/t18n.d.ts')).to.include(
      'TYPES_IGNORED',
    )
  })

  it('is silent while a config that a framework generates is not there yet', async () => {
    const references = [{ path: './.nuxt/tsconfig.app.json' }]
    expect(await warning({ files: [], references })).to.equal('')
  })

  it('is silent where it is taken', async () => {
    expect(await warning({ include: ['src'] }, '--out', 'src/t18n.d.ts')).to.equal('')
    expect(await warning({ include: ['src'], files: ['t18n.d.ts'] })).to.equal('')
    expect(await warning({ include: ['src'], compilerOptions: { types: ['./t18n'] } })).to.equal('')
    expect(await warning({ include: ['src'] }, '--name', 'Emails')).to.equal('')
  })
})
