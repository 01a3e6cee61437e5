import { spawnSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { fromBundle } from 't18n/client'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const FILES = {
  'package.json': '{ "type": "module" }',
  'i18n/en.yml': "hi: Hi </script>\nonly: English\nall: '%{1|list}'\nerrors: { a: A, b: B }",
  'i18n/de.yml': 'hi: Hallo </script>',
}

function compile(cwd, ...args) {
  const call = [join(root, 'entries/bin.js'), 'compile', '--out', 'out', ...args]
  return spawnSync(process.execPath, call, { cwd, encoding: 'utf8' })
}
const read = (dir, name) => readFileSync(join(dir, 'out', name), 'utf8')
const german = (dir, options) => fromBundle(JSON.parse(read(dir, 'de.json')), options).t

describe('t18n compile --client', () => {
  it('writes a bundle for each locale, and says what it needs', () => {
    const dir = folder(FILES)
    const { stdout } = compile(dir, '--client')
    expect(stdout).to.contain('Compiled 2 locales to out.').and.contain(': pipes.list.')
    expect(readdirSync(join(dir, 'out'))).to.eql(['de.json', 'en.json'])
    const t = german(dir, { pipes: { list: String } })
    expect([t.hi(), t.only(), t.save()]).to.eql(['Hallo </script>', 'English', 'Speichern'])
    expect(read(dir, 'de.json')).not.to.contain('<')
  })

  it('keeps what --src and the config reach, and says where it cannot tell', () => {
    const dir = folder({
      ...FILES,
      't18n.config.js': "export default { src: 'src', keep: 'only' }",
      'src/a.js': "t.hi()\nt.errors[code]()\nl(day, '%Y')",
    })
    for (const flags of [['--src'], ['--src', 'src/a.js']]) {
      const { stdout, stderr } = compile(dir, '--client', ...flags)
      expect(german(dir).$keys).to.have.members(['hi', 'only', 'errors'])
      expect(stderr).to.match(/a\.js:2:1.*All of t\.errors/)
      expect(stdout).to.contain(': formats.')
    }
  })

  it("follows the config's syntax and empty, in both forms", async () => {
    const dir = folder({
      'package.json': FILES['package.json'],
      't18n.config.js': "export default { syntax: 'i18next', empty: 'missing' }",
      'i18n/en.json': '{ "n_one": "{{count}} file %1", "n_other": "{{count}} files %1", "e": "E" }',
      'i18n/de.json': '{ "e": "" }',
    })
    compile(dir, '--client')
    compile(dir)
    const { Catalog } = await import('t18n/runtime')
    const loader = (await import(join(dir, 'out/index.js'))).default
    for (const t of [german(dir), (await new Catalog(loader).load('de')).t]) {
      expect([t.n({ count: 2 }), t.e()]).to.eql(['2 files %1', 'E'])
    }
  })

  it('removes its own old files, and touches no other', () => {
    const dir = folder(FILES)
    compile(dir, '--client')
    copyFileSync(join(dir, 'out/de.json'), join(dir, 'out/copy.json'))
    rmSync(join(dir, 'i18n/de.yml'))
    compile(dir, '--client')
    expect(readdirSync(join(dir, 'out'))).to.eql(['copy.json', 'en.json'])

    const other = folder({ ...FILES, 'out/en.json': '{ "hi": "mine" }' })
    expect(compile(other, '--client').stderr).to.contain('did not write this file')
    expect(readdirSync(join(other, 'out'))).to.eql(['en.json'])
  })

  it('refuses --src without --client, or without code', () => {
    const dir = folder(FILES)
    expect(compile(dir, '--src', 'src').stderr).to.contain('Give --client too')
    expect(compile(dir, '--client', '--src').stderr).to.contain('Give --src a path')
  })
})
