import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { bin, catalog } from './support.js'

describe('t18n types', () => {
  it("puts the source's text, and what other locales add, in doc comments", async () => {
    const work = catalog({
      en: "a: Hi <b> */ @deprecated\nb: !!pl { 1: One, n: '%1 more' }\nc: Bye",
      ru: 'c: Пока %{name}',
    })
    await work.run('types')
    expect(work.read('t18n.d.ts'))
      .to.include('/** Hi \\<b> \\*\\/ &#64;deprecated */\n  a: Message')
      .and.to.include('   * - 1: One\n   * - n: %1 more\n')
      .and.to.include('ru also uses %{name}.')
  })

  it('says with --check whether the file is up to date', async () => {
    const work = catalog({ en: 'a: A' })
    const status = async () => (await work.run('types', '--check')).status
    expect(await status()).to.equal(1)
    await work.run('types')
    expect(await status()).to.equal(0)
    work.write('i18n/en.yml', 'a: A %1')
    expect(await status()).to.equal(1)
  })

  it('renews the map when a key only moves, which --check ignores', async () => {
    const work = catalog({ en: 'a: A' })
    await work.run('types')
    const map = work.read('t18n.d.ts.map')
    expect(JSON.parse(map).sources).to.eql(['i18n/en.yml'])
    work.write('i18n/en.yml', '# Moved\na: A')
    expect((await work.run('types', '--check')).status).to.equal(0)
    expect(work.read('t18n.d.ts.map')).to.equal(map)
    await work.run('types')
    expect(work.read('t18n.d.ts.map')).not.to.equal(map)
  })

  for (const hasMaps of [true, false]) {
    it(`is renewed by the tools of its own catalog alone, ${hasMaps ? 'with' : 'without'} maps`, async () => {
      const work = catalog(
        { en: 'a: A' },
        { 'mail/en.yml': 'x: X', 'app/package.json': '{}', 'app/i18n/en.yml': 'a: A' },
      )
      const files = ['src/types/keys.d.ts', 'mail.d.ts', 'app/t18n.d.ts']
      await work.run('types', '--out', files[0])
      await work.run('types', 'mail', '--out', files[1], '--name', 'Mail')
      await work.run('types', 'app/i18n', '--out', files[2])
      for (const name of hasMaps ? [] : files) rmSync(join(work.dir, `${name}.map`))
      await work.run('rename', 'a', 'b')
      await work.run('rename', 'x', 'y', 'mail')
      const roots = files.map((name) => /Root<(\w+)> \{\n.*\n {2}(\w+)/.exec(work.read(name)))
      expect(roots.map(([, type, key]) => `${type}.${key}`)).to.eql([
        'AppTranslations.b',
        'Mail.y',
        'AppTranslations.a',
      ])
    })
  }

  it("does not replace somebody's own file", async () => {
    const work = catalog({ en: 'a: A' }, { 'app.ts': 'export {}' })
    const { status } = await work.run('types', '--out', 'app.ts')
    expect([status, work.read('app.ts')]).to.eql([2, 'export {}'])
  })

  it('warns of a name under which TypeScript would take the file wrongly', async () => {
    const work = catalog(
      { en: 'a: A' },
      { 'tsconfig.json': '{ // Ours\n"compilerOptions": { "baseUrl": "./" } }', 'src/i18n.ts': '' },
    )
    const warning = async (out) => (await work.run('types', '--out', out)).stderr
    expect(await warning('t18n.d.ts')).to.include('baseUrl')
    expect(await warning('src/i18n.d.ts')).to.include('output of i18n.ts')
    expect(await warning('src/t18n.d.ts')).to.equal('')
  })

  it('follows changes with --watch, and keeps the last good types', async () => {
    const work = catalog({ en: 'first: A' })
    const child = spawn(process.execPath, [bin, 'types', '--watch'], { cwd: work.dir })
    const until = async (stream, text) => {
      for (let seen = ''; !seen.includes(text); ) seen += (await once(stream, 'data'))[0]
    }
    try {
      await until(child.stdout, 'Watching')
      work.write('i18n/en.yml', 'second: "')
      await until(child.stderr, 'INVALID_YAML')
      expect(work.read('t18n.d.ts')).to.include('first')
      work.write('i18n/en.yml', 'second: B')
      await until(child.stdout, 'Wrote')
      expect(work.read('t18n.d.ts')).to.include('second')
    } finally {
      child.kill()
    }
  })
})
