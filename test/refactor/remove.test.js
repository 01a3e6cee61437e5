import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { po } from '../files/support.js'
import { changes, outcome, project, refusal } from './support.js'

const EN = '# Head\n\na: A\n\n# Old\nold:\n  x: X # beside\n\nhint: See %{.b}\n\nb: B\n'
const FILES = {
  'i18n/en.yml': EN,
  'i18n/de.json': '{\n  "a": "A",\n  "old": { "x": "X" }\n}\n',
  'src/a.js': 't.a(); t.hint()',
}
const WITHOUT_OLD = {
  'i18n/en.yml': '# Head\n\na: A\n\nhint: See %{.b}\n\nb: B\n',
  'i18n/de.json': '{\n  "a": "A"\n}\n',
}

describe('t18n remove', () => {
  it('takes a key out of every locale, with its comments and the branch that it empties', async () => {
    expect(await changes(FILES, 'remove', 'old.x', '--src', 'src')).to.eql(WITHOUT_OLD)
    expect(await changes(FILES, 'remove', 'old', './i18n')).to.eql(WITHOUT_OLD)
    expect(await changes(FILES, 'remove', 'old', '--dry-run')).to.eql({})
  })

  it("takes it out of the lock file, the types and the config's lists", async () => {
    const work = project({ ...FILES, 't18n.config.js': "export default { keep: ['a', 'old.*'] }" })
    for (const command of ['lock', 'types']) await work.run(command)
    expect((await work.run('remove', 'old')).stdout).to.include('Removed 1 message from 6 files.')
    expect(work.read('t18n.config.js')).to.equal("export default { keep: ['a'] }")
    expect(work.read('i18n/t18n.lock')).to.include('de a ').and.not.include('old')
    expect((await work.run('types', '--check')).status).to.equal(0)
  })

  it('takes plural forms, PO entries and the file of a namespace', async () => {
    const entry = (id) => `#: a.py\nmsgid "${id}"\nmsgstr ""`
    const files = {
      'i18n/en/a.json': '{ "n_one": "1", "n_other": "2", "k": "K" }',
      'i18n/en/b.json': '{ "x": "X" }',
      'i18n/de/a.po': po(`${entry('n')}\n\n${entry('k')}`),
    }
    expect(await changes(files, 'remove', 'a.n', 'b.x')).to.eql({
      'i18n/en/a.json': '{ "k": "K" }',
      'i18n/en/b.json': null,
      'i18n/de/a.po': po(entry('k')),
    })
  })

  it('keeps what an alias had from a key that goes', async () => {
    const files = { 'i18n/en.yml': 'a: &a\n  x: X\nb:\n  <<: *a\n  k: K\nc: &c C\nd: *c\n' }
    expect(await changes(files, 'remove', 'a', 'c', 'd')).to.eql({
      'i18n/en.yml': 'b:\n  x: X\n  k: K\n',
    })
  })

  it('refuses a key that the code or a message uses, unless it is forced', async () => {
    expect(await refusal(FILES, 'remove', 'a', '--src', 'src')).to.include(
      'src/a.js:1:3: error: This is a use of a.',
    )
    expect(await refusal(FILES, 'remove', 'b')).to.include('hint refers to b.')
    const { stdout, files } = await outcome(FILES, 'remove', 'a', '--src', 'src', '--force')
    expect(stdout).to.include('Edit these by hand:\n  src/a.js:1:3')
    expect(files['i18n/en.yml']).not.to.include('a: A')
  })

  it('refuses what it is not told enough for', async () => {
    expect(await refusal(FILES, 'remove')).to.include('Either name the keys')
    expect(await refusal(FILES, 'remove', 'a', '--unused')).to.include('Either name the keys')
    expect(await refusal(FILES, 'remove', '--unused')).to.include('Give --src')
    expect(await refusal(FILES, 'remove', 'old', 'nope')).to.include(
      'No translation file has nope.',
    )
  })
})

describe('t18n remove --unused', () => {
  const sweep = (files) => changes({ ...FILES, ...files }, 'remove', '--unused', '--src', 'src')

  it('removes what neither the code nor a used message needs', async () => {
    expect(await sweep({})).to.eql(WITHOUT_OLD)
  })

  it('keeps what the config lists, and what that refers to', async () => {
    const config = "export default { keep: 'hint', ignore: { UNUSED_KEY: ['old.*'] } }"
    expect(await sweep({ 'src/a.js': 't.a()', 't18n.config.js': config })).to.eql({})
  })

  it('keeps a key that was renamed in the source alone, while the code has its old name', async () => {
    const half = { 'i18n/en.yml': EN.replace('a: A', 'first: A') }
    expect((await sweep(half))['i18n/en.yml'])
      .to.include('first: A')
      .and.not.include('old:')
  })

  it('keeps one key of a branch that would otherwise be read as a plural', async () => {
    const en = 'why:\n  spam: Spam\n  rude: Rude\n  other: Other\n'
    const files = { 'i18n/en.yml': en, 'i18n/de.json': '{}', 'src/a.js': 't.why.other()' }
    expect(await sweep(files)).to.eql({ 'i18n/en.yml': en.replace('  rude: Rude\n', '') })
  })

  it('keeps a branch whose keys are worked out', async () => {
    expect(await sweep({ 'src/b.js': 't.old[name]()' })).to.eql({})
  })

  for (const code of ['t(response.key)', 't.a(;', 'render({ t })']) {
    it(`removes nothing while the code has ${code}`, async () => {
      const before = { ...FILES, 'src/b.js': code }
      const { status, stdout, files } = await outcome(before, 'remove', '--unused', '--src', 'src')
      expect([status, files]).to.eql([1, before])
      expect(stdout).to.include('Nothing was removed.').and.include('src/b.js:1:')
    })
  }

  const LOST =
    "import { getI18n } from 't18n'\nclass Box { held = { t: getI18n().t } }\nconst { held } = new Box()\n"

  it('keeps a key that the code mentions, where t is taken from its holder under no name', async () => {
    const before = {
      ...FILES,
      'src/b.js': `${LOST}console.log([Object.values(held)[0].old.x].map(String))`,
    }
    const work = project(before)
    expect(await work.findings('--src', 'src')).to.include('UNUSED_KEY en old.x')
    expect((await work.run('remove', '--unused', '--src', 'src')).stdout).to.include(
      'old.x is kept',
    )
    expect(work.read('i18n/en.yml')).to.equal(EN)
    expect(await sweep({ 'src/b.js': LOST })).to.eql(WITHOUT_OLD)
  })

  it('keeps a key that a package mentions, which may have been given the holder', async () => {
    const work = project({
      ...FILES,
      'src/b.js': `import { show } from 'widget'\n${LOST}show(held)`,
    })
    mkdirSync(join(work.dir, 'node_modules/widget'))
    work.write('node_modules/widget/package.json', '{ "main": "index.js" }')
    work.write(
      'node_modules/widget/index.js',
      'export function show(o) { const words = o.t.old; return words.x() }',
    )
    expect(await work.findings('--src', 'src')).to.include('UNUSED_KEY en old.x')
    expect((await work.run('remove', '--unused', '--src', 'src')).stdout).to.include(
      'node_modules/widget/index.js',
    )
    expect(work.read('i18n/en.yml')).to.equal(EN)
  })
})
