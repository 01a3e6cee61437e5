// The contents that the files of a small project may have, as fast-check arbitraries.
import fc from 'fast-check'
import { stringify } from 'yaml'

const { constantFrom } = fc

/** By syntax: sound texts, slips, references and what does not parse. */
const TEXTS = {
  t18n: [
    'Hi %{name}',
    'Hi {{name}}',
    'Hi %{nmae|uper}',
    'Hi {name}',
    '%{count} x',
    '%{.a}',
    '%{.b.c}',
    '<b>x</b>',
  ],
  i18next: ['Hi {{name}}', 'Hi {{who}}', '{{count}} x', '$t(a)', '$t(c)', '$t(b.c)', '<b>x</b>'],
  icu: [
    'Hi {name}',
    "l'{name}",
    '{n, plural, one {x} other {# y}}',
    '{g, select, a {x} other {y}}',
    '{',
  ],
  vue: ['Hi {name}', 'x | {n} y', '@:a', '@:b.c', '{'],
  rails: ['Hi %{name}', '%{count} x', ':a', ':b', ':b.c'],
}
export const SYNTAXES = Object.keys(TEXTS)

const KEYS = ['a', 'b', 'c', 'a_one', 'a_other', 'c_male', 'one', 'other']

const mappingOf = (keys, value) =>
  fc.dictionary(constantFrom(...keys), value, { maxKeys: 5, noNullPrototype: true })

function catalogFile(name, syntax) {
  const text = constantFrom('Word', 'Another', '', ' ', ...TEXTS[syntax])
  const plural = mappingOf(['one', 'few', 'other'], text)
  const list = fc.array(text, { maxLength: 2 })
  const tree = mappingOf(KEYS, fc.oneof(text, text, plural, list, mappingOf(KEYS, text)))
  if (name.endsWith('.json')) return tree.map((each) => JSON.stringify(each, null, 1))
  if (name.endsWith('.po')) {
    const entry = fc.tuple(constantFrom('', 'msgctxt "b"\n'), constantFrom(...KEYS), text)
    const spell = ([context, id, value]) => `${context}msgid "${id}"\nmsgstr "${value}"\n`
    return fc.array(entry, { maxLength: 4 }).map((entries) => entries.map(spell).join('\n'))
  }
  const extra = constantFrom('', '', 'd: !!html <i>x</i>\n', 'd: !!odd x\n', 'd: No. #5\n')
  const spell = (each) => (Object.keys(each).length ? stringify(each) : '')
  return fc.tuple(tree, extra).map(([each, last]) => spell(each) + last)
}

const STATEMENTS = [
  't.a()',
  't.b.c()',
  "t('c')",
  't.b[key]()',
  't.nowhere()',
  't(key)',
  "import { show } from './two.js'; show(t)",
  "import { KEY } from '@/deep/three'; t(KEY)",
  "import '../outside.js'",
  "import data from '../i18n/en.json'",
  'export function show(words) { return words.b.one() }',
  "export const KEY = 'b.other'",
  'const sum = [1, 2].map((each) => each + 1)',
  '// a comment',
]

const code = fc
  .uniqueArray(constantFrom(...STATEMENTS), { maxLength: 4 })
  .map((lines) => ["import { t } from 't18n/client'", ...lines].join('\n'))

const record = fc.tuple(
  constantFrom('de', 'ru'),
  constantFrom('a', 'c'),
  constantFrom('Word', 'Old'),
)

/** The digits are the fingerprint of the translation `Word`. */
const lock = fc.array(record, { maxLength: 3 }).map((records) => {
  const lines = records.map(([locale, key, source]) => `${locale} ${key} 90db9304 "${source}"`)
  return ['version 1', ...lines].join('\n')
})

const CATALOGS =
  'en.yml en.yml en.json en/b.json en-GB.yml de.yml de.json de/b.yml de-AT.yml ru.yml ru.po notes.yml'
const CODE = ['src/one.js', 'src/one.js', 'src/two.ts', 'src/deep/three.js', 'outside.js']

/** A file's name, and a text for it. */
export function draft(syntax) {
  const named = (name, text) => fc.record({ name: fc.constant(name), text })
  return fc.oneof(
    ...CATALOGS.split(' ').map((name) => named(`i18n/${name}`, catalogFile(name, syntax))),
    ...CODE.map((name) => named(name, code)),
    named('i18n/t18n.lock', lock),
  )
}
