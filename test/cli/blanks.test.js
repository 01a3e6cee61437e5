import { expect } from 'chai'
import { I18n } from 't18n'
import { DIALECTS, filesOf, Plural } from '../syntaxes/dialects.js'
import { project, roundTrip } from './support.js'

function written(locales, dialect, options = {}) {
  const { syntax } = dialect
  const files = Object.entries(filesOf(locales, dialect)).map(([name, text]) => [
    `i18n/${name}`,
    text,
  ])
  const config = `export default ${JSON.stringify({ syntax, ...options })}`
  const work = project({ ...Object.fromEntries(files), 't18n.config.js': config })
  return { ...work, t: (locale) => new I18n(locale, `${work.dir}/i18n`, { syntax }).t }
}

/** The findings, the percentage, and the ids that `export --missing` gives. */
async function stateOf(work, locale) {
  const { findings, coverage } = await work.report()
  await work.run('export', '--locale', locale, '--missing', '--out', 'out.po')
  const ids = Array.from(work.read('out.po').matchAll(/^msgctxt "(\w+)/gm), ([, id]) => id)
  return [[...new Set(findings.map(({ code }) => code))], coverage[1].percent, [...new Set(ids)]]
}

const EN = { cats: new Plural({ one: '«#» cat of «name»', other: '«#» cats of «name»' }) }
const BLANK = [['EMPTY_TRANSLATION'], 0, ['cats']]
const WHOLE = [[], 100, []]
const form = '«#» «name»'

describe('a blank form', () => {
  for (const name of ['t18n', 'icu', 'i18next', 'rails', 'po with icu']) {
    const dialect = DIALECTS[name]
    for (const [title, locale, forms, expected] of [
      ['all forms', 'de', { one: '', other: '' }, BLANK],
      ['forms of spaces', 'de', { one: ' ', other: ' ' }, BLANK],
      ['one', 'de', { one: '', other: form }, BLANK],
      ['few', 'ru', { one: form, few: '', many: form, other: form }, BLANK],
      ["Russian's other", 'ru', { one: form, few: form, many: form, other: '' }, WHOLE],
      ["Czech's many", 'cs', { one: form, few: form, many: '', other: form }, WHOLE],
    ]) {
      it(`is ${expected === WHOLE ? 'accepted' : 'missing'} as ${title}, under ${name}`, async () => {
        const locales = { en: EN, [locale]: { cats: new Plural(forms) } }
        for (const options of [{}, { empty: 'missing' }]) {
          expect(await stateOf(written(locales, dialect, options), locale)).to.eql(expected)
        }
      })
    }
  }

  it('for millions is accepted only where it falls to other', async () => {
    const locales = { en: EN, es: { cats: new Plural({ one: form, many: '', other: form }) } }
    const { i18next } = DIALECTS
    expect(await stateOf(written(locales, i18next), 'es')).to.eql(BLANK)
    expect(await stateOf(written(locales, i18next, { empty: 'missing' }), 'es')).to.eql(WHOLE)
  })

  for (const [title, en, de, expected] of [
    ['an ending', 'cat{n, plural, one {} other {s}}', 'Katze{n, plural, one {} other {}}', WHOLE],
    [
      'as in the source',
      '{n, plural, =0 {} other {# a}}',
      '{n, plural, =0 {} one {# b} other {# c}}',
      WHOLE,
    ],
    [
      'beside one that the source has',
      '{n, plural, =0 {} other {# a}}',
      '{n, plural, =0 {} one {} other {# c}}',
      BLANK,
    ],
    ['of a select', '{a, select, x {X} other {O}}', '{a, select, x {} other {P}}', BLANK],
    ['in a nest', '{a, select, other {O}}', '{a, select, other {{a, select, other {}}}}', BLANK],
  ]) {
    it(`inside an ICU text is ${expected === WHOLE ? 'accepted' : 'missing'}: ${title}`, async () => {
      const work = written({ en: { cats: en }, de: { cats: de } }, DIALECTS.icu)
      expect(await stateOf(work, 'de')).to.eql(expected)
    })
  }

  it('is named in the finding, and exported for review with the rest of its text', async () => {
    const de = { cats: new Plural({ one: '', other: form }) }
    const work = written({ en: EN, de }, DIALECTS.icu)
    expect((await work.run('check')).stdout).to.include('The form "one" of cats is blank in de')
    await stateOf(work, 'de')
    expect(work.read('out.po')).to.match(/#, fuzzy.*msgstr "\{count, plural, one \{\}/s)
  })

  describe('in every place of an ICU plural', () => {
    const locales = { en: EN, de: { cats: new Plural({ one: '', other: '' }) } }
    const text = '{count, plural, one {# Katze von {name}} other {# Katzen von {name}}}'

    it('is exported as no text, and replaced by an import', async () => {
      const work = written(locales, DIALECTS.icu)
      await stateOf(work, 'de')
      expect(work.read('out.po')).to.match(/msgctxt "cats"\n.*\nmsgstr ""\n/)
      await roundTrip(work, 'de', { cats: text })
      expect(work.t('de').cats(2, { name: 'Ann' })).to.equal('2 Katzen von Ann')
    })

    it('is replaced by a text that was typed into XLIFF, and is still marked as new', async () => {
      const work = written(locales, DIALECTS.icu)
      await work.run('export', '--locale', 'de', '--missing', '--out', 'out.xlf')
      work.edit('out.xlf', /(<target[^>]*?)(\/>|><\/target>)/, `$1>${text}</target>`)
      await work.run('import', 'out.xlf')
      expect(work.t('de').cats(1, { name: 'Ann' })).to.equal('1 Katze von Ann')
    })

    it("is reported in the source, where empty: 'missing' would show its key", async () => {
      const work = written({ en: locales.de }, DIALECTS.icu, { empty: 'missing' })
      expect(await work.findings()).to.eql(['EMPTY_TRANSLATION en cats'])
    })
  })
})
