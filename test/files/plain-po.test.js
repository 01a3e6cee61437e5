import { expect } from 'chai'
import fc from 'fast-check'
import { FileLoader } from 't18n'
import { folder } from '../support/folders.js'

const RUNS = Number(process.env.RUNS ?? 40)

const PIECES = [
  'a',
  ' ',
  'é',
  '🚂',
  '#',
  "'",
  '\t',
  '\\n',
  '\\t',
  '\\"',
  '\\\\',
  '\\/',
  '\\u0041',
  '" "',
]
const string = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 3 })
  .map((each) => `"${each.join('')}"`)
const text = fc.array(string, { minLength: 1, maxLength: 2 }).map((lines) => lines.join('\n'))
const keywords = fc.constantFrom(
  ['msgid', 'msgstr'],
  ['msgctxt', 'msgid', 'msgstr'],
  ['msgid', 'msgid_plural', 'msgstr[0]', 'msgstr[1]'],
)
const entry = fc.tuple(keywords, fc.array(text, { minLength: 4, maxLength: 4 }))

function load(entries, gap) {
  const lines = entries.flatMap(([names, texts]) => names.map((name, at) => name + gap + texts[at]))
  return new FileLoader(folder({ 'de.po': lines.join('\n') })).load('de')
}

describe('the reader of plain PO entries', () => {
  it('gives what gettext-parser gives, which reads those with a wider gap', () => {
    const property = fc.property(fc.array(entry, { minLength: 1, maxLength: 5 }), (entries) => {
      expect(load(entries, ' ')).to.eql(load(entries, '  '))
    })
    fc.assert(property, { seed: 21, numRuns: RUNS })
  })
})
