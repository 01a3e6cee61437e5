// Passes exported files through the programs that translators' editors are built on.
import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { catalog, project, translatePo } from '../cli/support.js'

const en = `price: Price\ntitle: Inbox\nhello: Hello, %{name}\nold: Before\nlong: ${'Many words. '.repeat(20)}End\n`
const de = `price: Pries\ntitle: Eingang\nold: Vorher\nlong: ${'Viele Wörter. '.repeat(20)}Ende\n`
const corrected = de.replace('Pries', 'Preis')

const tool = (work, program, ...args) =>
  execFileSync(program, args, { cwd: work.dir, encoding: 'utf8', stdio: 'pipe' })

/** Runs Python with `store` read by translate-toolkit, and `unit(id)` to find a unit. Then saves it. */
function toolkit(work, file, code) {
  const program = `
import json, sys
from translate.storage import factory
store = factory.getobject(sys.argv[1])
def unit(id): return next(u for u in store.units if id in (u.getcontext(), u.getid().split('\\x04')[-1]))
${code}
store.savefile(sys.argv[1])`
  return tool(work, '/usr/bin/python3', '-c', program, file)
}

/** An export with one stale text, after which `price` is corrected in the catalog. */
async function exported(file) {
  const work = catalog({ en, de })
  await work.run('lock')
  work.edit('i18n/en.yml', 'Before', 'After')
  await work.run('export', '--out', file)
  work.write('i18n/de.yml', corrected)
  return work
}

describe('an exported PO file', () => {
  const passes = {
    msgcat: (work) => tool(work, 'msgcat', '--width=30', '-o', 'de.po', 'de.po'),
    'msgcat, sorted and indented': (work) =>
      tool(work, 'msgcat', '-s', '-i', '-o', 'de.po', 'de.po'),
    msgconv: (work) => tool(work, 'msgconv', '-t', 'ISO-8859-1', '-o', 'de.po', 'de.po'),
    'msgmerge with a newer export': async (work) => {
      await work.run('export', '--out', 'newer.po')
      tool(work, 'msgmerge', '--update', '--previous', 'de.po', 'newer.po')
    },
    'translate-toolkit': (work) => toolkit(work, 'de.po', ''),
  }
  for (const [name, pass] of Object.entries(passes)) {
    it(`brings only the translator's edit back through ${name}`, async () => {
      const work = await exported('de.po')
      translatePo(work, 'de.po', { title: 'Posteingang' })
      await pass(work)
      const { status, stdout, stderr } = await work.run('import', 'de.po')
      expect(status, stdout + stderr).to.equal(0)
      expect(work.read('i18n/de.yml')).to.equal(corrected.replace('Eingang', 'Posteingang'))
      expect(await work.findings()).to.include('STALE_TRANSLATION de old')
    })
  }

  it('brings every Hangul syllable back in CP949', async () => {
    const syllables = Array.from({ length: 11172 }, (_, at) => String.fromCharCode(0xac00 + at))
    const text = `${syllables.join('')} €® 漢字 ※`
    const work = catalog({ en: 'a: A' })
    await work.run('export', '--locale', 'ko', '--out', 'ko.po')
    translatePo(work, 'ko.po', { a: text })
    tool(work, 'msgconv', '-t', 'CP949', '-o', 'ko.po', 'ko.po')
    await work.run('import', 'ko.po')
    expect(work.t('ko').a()).to.equal(text)
  })
})

describe('translate-toolkit', () => {
  for (const file of ['de.po', 'de.xlf']) {
    it(`sees what is finished, stale and new in ${file}`, async () => {
      const states = `[[unit(id).istranslated(), bool(unit(id).isfuzzy())] for id in ('title', 'old', 'hello')]`
      const output = toolkit(await exported(file), file, `print(json.dumps(${states}))`)
      expect(JSON.parse(output)).to.eql([
        [true, false],
        [false, true],
        [false, false],
      ])
    })

    it(`has its finished texts imported from ${file}, and not its drafts`, async () => {
      const work = await exported(file)
      toolkit(
        work,
        file,
        `
for id, text, fuzzy in [('title', 'Entwurf', True), ('hello', 'Hallo, %{name}', False), ('old', 'Nachher', False)]:
    unit(id).target = text
    unit(id).markfuzzy(fuzzy)`,
      )
      const { stdout } = await work.run('import', file)
      expect(stdout.match(/\w+ was not imported.*/g)).to.have.length(1)
      expect(stdout).to.match(/title was not imported.*NEEDS_REVIEW/)
      expect(work.read('i18n/de.yml')).to.equal(
        `${corrected.replace('Vorher', 'Nachher')}hello: Hallo, %{name}\n`,
      )
    })
  }
})

describe("Phanpy's Lingui catalog", () => {
  it('has its English texts in the msgids, and survives an export and import', async () => {
    if (!process.env.T18N_CATALOGS)
      throw new Error('Set T18N_CATALOGS to the folder of real catalogs.')
    const work = project({})
    cpSync(join(process.env.T18N_CATALOGS, 'phanpy/i18n'), join(work.dir, 'i18n'), {
      recursive: true,
    })
    const before = work.snapshot()
    const { findings, coverage } = await work.report()
    expect(work.t('en')('Locked')).to.equal('Locked')
    expect(findings.filter(({ code }) => code === 'EXTRA_KEY')).to.eql([])
    for (const { locale, translated } of coverage.slice(1)) {
      const done = tool(
        work,
        'msgattrib',
        '--translated',
        '--no-fuzzy',
        '--no-obsolete',
        `i18n/${locale}.po`,
      )
      expect(translated, locale).to.equal(done.match(/^msgid /gm).length - 1)
    }
    await work.run('export', '--out', 'out')
    expect((await work.run('import', 'out')).status).to.equal(0)
    expect(work.snapshot()).to.include(before)
  })
})
