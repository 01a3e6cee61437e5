import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { catalog, project, runIn } from './support.js'

const COMMANDS = ['init', 'types', 'check', 'lock', 'normalize', 'export', 'import', 'pseudo']

describe('the t18n command', () => {
  it('has help with examples for each command', async () => {
    const work = catalog({})
    for (const name of COMMANDS) {
      const { status, stdout } = await work.run(name, '--help')
      expect(status).to.equal(0)
      expect(stdout).to.include(`Examples:\n  t18n ${name}`)
    }
  })

  it('gives 2 and the cause for a wrong call', async () => {
    const work = catalog({ de: 'a: b' }, { 'empty/x.txt': '' })
    const calls = [
      [[], 'Usage'],
      [['chek'], 'Did you mean check?'],
      [['check', '--nope'], 'unknown option'],
      [['check', 'nowhere'], 'FOLDER_NOT_FOUND'],
      [['check', 'empty'], 'NO_FILES'],
      [['check'], 'name one of de with --default-locale'],
      [['check', '--default-locale', '../x'], 'not a locale code'],
      [['check', '--default-locale', 'de', '--src', 'nowhere'], 'NO_FILES'],
      [['check', '--default-locale', 'de', '--locale', 'fr'], 'no files for fr'],
      [['check', '--config', 'nope.js'], 'INVALID_CONFIG'],
      [['import', 'nope.po', '--default-locale', 'de'], 'FILE_UNREADABLE'],
    ]
    for (const [args, cause] of calls) {
      const { status, stderr } = await work.run(...args)
      expect([status, stderr.includes(cause)], `${args}: ${stderr}`).to.eql([2, true])
    }
  })

  it('writes nothing if a file has an error', async () => {
    const files = { en: 'b: B\na: A\n', de: 'a: "open\n' }
    const work = catalog(files, { 'in.po': 'msgctxt "a"\nmsgid "A"\nmsgstr "X"\n' })
    const [before, names] = [work.snapshot(), readdirSync(work.dir)]
    const writers = COMMANDS.filter((name) => name !== 'check')
    for (const name of writers) {
      const args = name === 'import' ? ['in.po', '--locale', 'fr'] : []
      const { status, stderr } = await work.run(name, ...args)
      expect(status, name).to.equal(2)
      expect(stderr).to.match(/^i18n\/de\.yml:1:4: error: .*\[INVALID_YAML\]\n$/)
    }
    expect([work.snapshot(), readdirSync(work.dir)]).to.eql([before, names])
  })

  it('writes all files or none, and leaves no temporary one', async () => {
    const work = catalog({ en: 'a: A', de: 'a: B', fr: 'a: C' }, { 'out/fr.po/x': '' })
    const { status, stderr } = await work.run('export', '--out', 'out')
    expect([status, readdirSync(join(work.dir, 'out'))]).to.eql([2, ['fr.po']])
    expect(stderr).to.include('FILE_UNWRITABLE')
  })

  it('writes through a link, and keeps permissions', async () => {
    const work = catalog({ en: 'a: A\n' }, { 'real.yml': 'b: B\na: A\n' })
    const [real, link] = [join(work.dir, 'real.yml'), join(work.dir, 'i18n/de.yml')]
    symlinkSync(real, link)
    chmodSync(real, 0o640)
    await work.run('normalize')
    expect(work.read('real.yml')).to.equal('a: A\nb: B\n')
    expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).to.eql([true, 0o640])
  })
})

describe('the config file', () => {
  it("shows the tool the application's filters, pipes and layout", () => {
    const work = project({
      'texts/app_de.yml': "a: !!shout '{name} %{n|twice} %{p(a|b)} %{.plugin}'",
      'texts/app_fr.yml': "a: !!shout '{nom}'",
      'plugin/de.yml': 'plugin: P',
      't18n.config.js': `import { Filters } from 't18n'
        Filters.add('shout', (text) => text.toUpperCase())
        Filters.addPipe('twice', (value) => value * 2)
        Filters.addFunction('p', ([first]) => first)
        export default { dir: 'texts', pattern: 'app_{locale}.{ext}', defaultLocale: 'de',
          extensions: 'plugin', filters: { on: ['brace_variables'] } }`,
    })
    const { findings } = JSON.parse(work.spawn('check', '--json').stdout)
    expect(findings.map(({ code, file }) => `${code} ${file}`)).to.eql([
      'UNKNOWN_PLACEHOLDER texts/app_fr.yml',
    ])
  })

  it('is found from a folder below, and sets severities and ignored keys', async () => {
    const config = `export default { dir: 'i18n', rules: { MISSING_KEY: 'error', EXTRA_KEY: 'off' },
      ignore: { MISSING_KEY: 'admin' } }`
    const files = { 't18n.config.js': config, 'src/a.js': '' }
    const work = catalog({ en: 'a: A\nadmin: { b: B }', de: 'x: X' }, files)
    const { stdout } = await runIn(join(work.dir, 'src'), 'check', '--json')
    const found = JSON.parse(stdout).findings.map(({ severity, key }) => [severity, key])
    expect(found).to.eql([['error', 'a']])
  })

  const saved = "export default { dir: './Übersetzungen' }"
  for (const [encoding, bytes] of [
    ['UTF-16', Buffer.from(`\uFEFF${saved}`, 'utf16le')],
    ['UTF-16', Buffer.from(saved, 'utf16le').swap16()],
    [
      'UTF-32',
      Buffer.from(Uint32Array.from(`\uFEFF${saved}`, (char) => char.charCodeAt(0)).buffer),
    ],
    ['a legacy code page', Buffer.from(saved, 'latin1')],
  ]) {
    it(`is refused if its encoding is ${encoding}`, async () => {
      const { status, stderr } = await catalog({ en: 'a: A' }, { 't18n.config.js': bytes }).run(
        'check',
      )
      expect(status).to.equal(2)
      expect(stderr).to.include('t18n.config.js').and.to.include(`encoding is ${encoding}`)
    })
  }

  it('may have a comment in a legacy code page', async () => {
    const config = Buffer.from('// Größe\nexport default {}', 'latin1')
    expect(await catalog({ en: 'a: A' }, { 't18n.config.js': config }).findings()).to.eql([])
  })

  for (const [config, cause] of [
    ['export default { secondLanguages: { kk: 1 } }', 'secondLanguages'],
    ['export default { dri: 1 }', 'no setting "dri"'],
    ['export default { src: 5 }', '"src" must be'],
    ["export default { rules: { MISING_KEY: 'off' } }", 'Did you mean MISSING_KEY?'],
    ["export default { filters: { on: ['nope'] } }", 'no such filter'],
    ['throw new Error("boom")', 'boom'],
  ]) {
    it(`is refused for ${config}`, async () => {
      const { status, stderr } = await catalog({ en: 'a: A' }, { 't18n.config.js': config }).run(
        'check',
      )
      expect(status).to.equal(2)
      expect(stderr).to.include(cause).and.to.include('t18n.config.js')
    })
  }
})
