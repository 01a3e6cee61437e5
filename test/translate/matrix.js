// One small catalog in each format and syntax.
import { join } from 'node:path'
import { expect } from 'chai'
import { I18n } from 't18n'
import { stringify } from 'yaml'
import { po } from '../files/support.js'
import { shout, withEngine } from './support.js'

/** Names the plural form that a real engine would give the words, by the number that it is sent. */
function inflecting(text, { to }) {
  const [number] = /[\d.]+(?= )/.exec(text.replace(/<[^<>]*>/g, '')) ?? []
  return shout(text) + (number ? ` (${new Intl.PluralRules(to).select(Number(number))})` : '')
}

const FORMS = (count) => ({ one: 'One file', other: `${count} files` })
export const SYNTAXES = {
  t18n: { name: '%{name}', forms: FORMS('%{count}') },
  rails: { name: '%{name}', forms: FORMS('%{count}') },
  i18next: { name: '{{name}}', forms: FORMS('{{count}}') },
  icu: { name: '{name}', text: '{count, plural, one {One file} other {# files}}' },
  vue: { name: '{name}', forms: FORMS('{count}') },
}

const suffixed = ({ one, other }) => ({ files_one: one, files_other: other })
const keysOf = (hi, { text, forms }, hasSuffixes) => ({
  hi,
  ...(text ? { files: text } : hasSuffixes ? suffixed(forms) : { files: forms }),
})

export const FORMATS = {
  YAML: (hi, plural, syntax) => ['en.yml', stringify(keysOf(hi, plural, syntax === 'i18next'))],
  Rails: (hi, plural, syntax) => [
    'en.yml',
    stringify({ en: keysOf(hi, plural, syntax === 'i18next') }),
  ],
  JSON: (hi, plural, syntax) => ['en.json', JSON.stringify(keysOf(hi, plural, /18n/.test(syntax)))],
  PO: (hi, { text, forms }) => [
    'en.po',
    po(
      `msgid "hi"\nmsgstr "${hi}"\n\nmsgid "files"\n` +
        (text
          ? `msgstr "${text}"\n`
          : `msgid_plural "files"\nmsgstr[0] "${forms.one}"\nmsgstr[1] "${forms.other}"\n`),
      { plurals: 'nplurals=2; plural=n != 1;' },
    ),
  ],
}

const LOCALES = ['ar', 'ja', 'pl', 'ru']
const COUNTS = [0, 2, 3, 5, 11, 21, 22, 100, 101]

/** Translates into languages with one, four and six plural forms, and renews the result. */
export async function checkFormat(format, syntax) {
  const { name, ...plural } = SYNTAXES[syntax]
  const [file, content] = FORMATS[format](` Hi <b>${name}</b>, it's 5% off & more `, plural, syntax)
  const work = withEngine({ [`i18n/${file}`]: content }, { syntax }, inflecting)
  const { status, stdout, stderr } = await work.translate('--locale', LOCALES.join())
  expect(status, stdout + stderr).to.equal(0)
  expect(work.sent()).to.include(`Hi <g id="1"><x id="2"/></g>, it's 5% off &amp; more`)

  for (const locale of LOCALES) {
    const { t } = new I18n(locale, join(work.dir, 'i18n'), { syntax })
    expect(t.hi({ name: 'Ann' })).to.equal(" HI <b>Ann</b>, IT'S 5% OFF & MORE ")
    for (const count of COUNTS) {
      const category = new Intl.PluralRules(locale).select(count)
      expect(t.files({ count }), locale).to.match(
        new RegExp(`^\\p{N}+ FILES \\(${category}\\)$`, 'u'),
      )
    }
    // Where the form serves 1 alone, it keeps the source's wording.
    if (locale === 'ar' || locale === 'pl') expect(t.files({ count: 1 })).to.equal('ONE FILE')
  }
  expect(await work.findings()).to.eql([])
  const before = work.snapshot()
  await work.translate()
  expect([work.sent(), work.snapshot()]).to.eql([[], before])

  work.edit(`i18n/${file}`, /(\}|#) files/, '$1 papers')
  const renewal = await work.translate()
  expect(renewal.status, renewal.stdout).to.equal(0)
  for (const [path, text] of Object.entries(work.snapshot())) {
    if (!/^en|lock/.test(path)) expect(text).to.include('PAPERS').and.not.include('FILES')
  }
  expect(await work.findings()).to.eql([])
}
