import { spawnSync } from 'node:child_process'
import { chownSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { bin, catalog, roundTrip, translatePo } from './support.js'

/** Imports into de.yml and fr.yml, in a process where a function of `fs` first runs some code. */
async function importWith(name, code) {
  const hook = `const fs = require('node:fs')
    const real = fs.${name}
    fs.${name} = (...args) => { ${code}; return real(...args) }
    require('node:module').syncBuiltinESMExports()`
  const work = catalog(
    { en: 'a: A', de: 'a: Alt\n', fr: 'a: Vieux\n' },
    { 'hook.cjs': hook, 'tmp/.keep': '' },
  )
  await work.run('export', '--out', 'out')
  translatePo(work, 'out/de.po', { a: 'Neu' })
  translatePo(work, 'out/fr.po', { a: 'Neuf' })
  const options = {
    cwd: work.dir,
    encoding: 'utf8',
    env: { ...process.env, TMPDIR: join(work.dir, 'tmp') },
  }
  const result = spawnSync(process.execPath, ['-r', './hook.cjs', bin, 'import', 'out'], options)
  const { 't18n.lock': _, 'en.yml': __, ...files } = work.snapshot()
  expect(readdirSync(join(work.dir, 'tmp'))).to.eql(['.keep'])
  return { ...result, files }
}

describe('a command that writes', () => {
  const NEW = { 'de.yml': 'a: Neu\n', 'fr.yml': 'a: Neuf\n' }

  it("keeps the owner of another user's file, as root", async function () {
    if (process.getuid?.() !== 0) this.skip()
    const work = catalog({ en: 'a: A', de: 'a: Alt' })
    chownSync(join(work.dir, 'i18n/de.yml'), 1234, 2345)
    await roundTrip(work, 'de', { a: 'Neu' })
    expect(work.t('de').a()).to.equal('Neu')
    expect(statSync(join(work.dir, 'i18n/de.yml'))).to.include({ uid: 1234, gid: 2345 })
  })

  it('writes into a file whose owner it cannot hand on', async () => {
    const { status, files } = await importWith('chownSync', "throw new Error('EPERM')")
    expect([status, files]).to.eql([0, NEW])
  })

  it('names the files that it has changed when a rename fails', async () => {
    const failure = "Object.assign(new Error(), { code: 'EBUSY', syscall: 'rename' })"
    const { status, stderr, files } = await importWith(
      'renameSync',
      `if (args[1].endsWith('fr.yml')) throw ${failure}`,
    )
    expect([status, files]).to.eql([2, { ...NEW, 'fr.yml': 'a: Vieux\n' }])
    expect(stderr).to.match(/^i18n\/fr\.yml: .*EBUSY.* changed .*: i18n\/de\.yml\./)
  })

  it('ends at Ctrl+C with all files written or none, and no temporary one left', async () => {
    const interrupt = "process.kill(process.pid, 'SIGINT')"
    const late = await importWith('renameSync', interrupt)
    expect([late.signal, late.files]).to.eql(['SIGINT', NEW])
    const early = await importWith('mkdtempSync', interrupt)
    expect([early.signal, early.files]).to.eql([
      'SIGINT',
      { 'de.yml': 'a: Alt\n', 'fr.yml': 'a: Vieux\n' },
    ])
  })

  it('follows a link to a file that is not there yet', async () => {
    const work = catalog({ en: 'a: A' })
    mkdirSync(join(work.dir, 'shared'))
    symlinkSync('../shared/de.yml', join(work.dir, 'i18n/de.yml'))
    await roundTrip(work, 'de', { a: 'Neu' })
    expect(work.read('shared/de.yml')).to.equal('a: Neu\n')
    expect(lstatSync(join(work.dir, 'i18n/de.yml')).isSymbolicLink()).to.equal(true)
  })
})
