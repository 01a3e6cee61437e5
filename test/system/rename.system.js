// Renames and removes keys in generated projects of every kind, and in copies of real catalogs.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { KINDS } from '../refactor/generated/catalog.js'
import { testRenames } from '../refactor/generated/property.js'
import { filesOf, project } from '../refactor/support.js'

const { T18N_CATALOGS, T18N_CORPUS, RUNS = 4 } = process.env
if (!T18N_CATALOGS || !T18N_CORPUS) {
  throw new Error('Set T18N_CATALOGS and T18N_CORPUS to the folders of real catalogs.')
}

describe('t18n rename in generated projects', function () {
  this.timeout(300_000)
  testRenames(KINDS, Number(RUNS))
})

const REAL = [
  ...['form_input', 'homebrew', 'rubycas'].map((name) => [T18N_CORPUS, name, {}]),
  [T18N_CORPUS, 'rails-i18n', { syntax: 'rails' }],
  [T18N_CATALOGS, 'spliit', { syntax: 'icu', defaultLocale: 'en-US' }],
  [T18N_CATALOGS, 'phanpy', { syntax: 'icu' }],
  [T18N_CATALOGS, 'elk', { syntax: 'vue' }],
]

for (const [folder, name, config] of REAL) {
  describe(`t18n rename and remove on ${name}`, function () {
    this.timeout(300_000)

    it('leaves what check finds, and every byte once the key has its name again', async () => {
      const work = project({ 't18n.config.js': `export default ${JSON.stringify(config)}` })
      cpSync(join(folder, name, 'i18n'), join(work.dir, 'i18n'), { recursive: true })
      async function succeed(...args) {
        const { status, stdout, stderr } = await work.run(...args)
        expect(status, stdout + stderr).to.equal(0)
      }
      await succeed('lock')
      const [files, findings] = [filesOf(work), await work.findings()]
      // The branch with the most translations, or in a flat catalog the message.
      const locked = files['i18n/t18n.lock'].matchAll(
        /^[a-zA-Z-]+ ([\w.-]+|"[\w ]+") [\da-f]{8} /gm,
      )
      const ids = Array.from(locked, ([, id]) => id)
      const counts = new Map()
      for (const [top] of ids.map((id) => id.split('.')))
        counts.set(top, (counts.get(top) ?? 0) + 1)
      const [[top]] = [...counts].sort((a, b) => b[1] - a[1])
      const under = (from, to) => (finding) =>
        finding.replace(/^(\S+ \S+ )(.*)/, (whole, head, id) =>
          id === from || id.startsWith(`${from}.`) ? head + to + id.slice(from.length) : whole,
        )

      await succeed('rename', top, 'renamedOne')
      expect((await work.findings()).sort()).to.eql(findings.map(under(top, 'renamedOne')).sort())
      expect(filesOf(work)).not.to.eql(files)
      await succeed('rename', 'renamedOne', top)
      expect(filesOf(work)).to.eql(files)

      const id = ids.find((each) => each.startsWith(top))
      await succeed('rename', id, '"moved"."here"')
      const moved = findings.map(under(id, 'moved.here')).sort()
      expect((await work.findings()).sort()).to.eql(moved)
      await succeed('remove', 'moved')
      expect((await work.findings()).sort()).to.eql(
        moved.filter((each) => !each.includes(' moved.here')),
      )
    })
  })
}
