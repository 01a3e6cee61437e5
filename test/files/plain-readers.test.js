// The readers for plain YAML and JSON may leave any text to the libraries, but never differ from them.
import { execFileSync } from 'node:child_process'
import { expect } from 'chai'
import fc from 'fast-check'
import { stringify } from 'yaml'
import { folder } from '../support/folders.js'
import { checkJson, checkYaml } from './plain-readers.js'

const RUNS = 1500

const oneOf = (...values) => fc.constantFrom(...values)
const mostly = (usual, rare, weight = 8) => fc.oneof({ arbitrary: usual, weight }, rare)
const joined = (part, maxLength, separator = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator))
const inRow = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))

const SIGNS = [
  ...' :#-?,[]{}&*!|>\'"%@`\\\t\n\u00a0\u2028\u0085\u0002\ufeff',
  ...[': ', ' #', '- ', "''", '\\n', '\\"', '\\u00e9', '\\x41', '\\ ', '\n\n', '\n  ', '  '],
  ...[
    '---',
    '...',
    '<<',
    '~',
    'null',
    'NULL',
    'false',
    'True',
    'true',
    '007',
    '1.10',
    '-5',
    '1e3',
    ':link',
    '__proto__',
  ],
]
const sign = oneOf(...SIGNS)
const words = joined(
  mostly(oneOf('a', 'b', 'cat', 'é', 'ж', '😀', '1', 'x y', 'x%{n}'), sign, 5),
  4,
)

/** Some characters put in, taken out or replaced. */
function damaged(texts) {
  const change = fc.tuple(fc.nat(), fc.nat(1), fc.oneof(sign, fc.constant('')))
  return fc.tuple(texts, fc.array(change, { maxLength: 2 })).map(([whole, changes]) =>
    changes.reduce((text, [place, cut, added]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + added + text.slice(at + cut)
    }, whole),
  )
}

/** A reader that took nothing would agree with any library, so it has to take its share. */
function holds(texts, check, share) {
  let taken = 0
  const property = fc.property(texts, fc.boolean(), (text, hasLinks) => {
    if (check(text, hasLinks)) taken++
  })
  fc.assert(property, { seed: 18, numRuns: RUNS })
  expect(taken / RUNS).to.be.within(share, 0.99)
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(words, tie('value'), { minKeys: 1, maxKeys: 3 }),
  value: fc.oneof(
    { maxDepth: 3 },
    mostly(joined(words, 5, ' '), oneOf(null, true, 0, -1.5, 1e21)),
    fc.array(words, { maxLength: 3 }),
    tie('tree'),
  ),
}))

describe('the reader of plain YAML', () => {
  it('agrees with yaml on what yaml writes, in any style, and on damaged copies', () => {
    const style = fc.record({
      lineWidth: oneOf(0, 10, 80),
      minContentWidth: oneOf(0),
      indent: oneOf(1, 2, 4),
      indentSeq: fc.boolean(),
      defaultKeyType: oneOf('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE'),
      defaultStringType: oneOf(
        'PLAIN',
        'QUOTE_DOUBLE',
        'QUOTE_SINGLE',
        'BLOCK_FOLDED',
        'BLOCK_LITERAL',
      ),
    })
    const texts = fc.tuple(tree, style).map(([value, options]) => stringify(value, options))
    holds(damaged(texts), checkYaml, 0.1)
  })

  it('agrees with yaml on lines as people type them', () => {
    const tag = mostly(
      oneOf(''),
      oneOf(
        '!!pl ',
        '!md ',
        '! ',
        '!!str ',
        '!!binary ',
        '!!map ',
        '!!seq ',
        '!!set ',
        '!!omap ',
        '!!null ',
        '!!pl',
      ),
      4,
    )
    const text = fc.oneof(
      words,
      inRow(oneOf('"'), words, oneOf('"')),
      inRow(oneOf("'"), words, oneOf("'")),
    )
    const value = fc.oneof(
      text,
      oneOf('', '', '', '|', '>', '|-', '>-', '|+', '|2', '"a', "'a", '~'),
    )
    const end = mostly(
      oneOf(''),
      oneOf(' ', ' # note', '#', '\n', '\n ', '\n    ', '\n# note', '\n   # note'),
      3,
    )
    const start = mostly(inRow(text, oneOf(': ')), oneOf('- ', '- ', '', '', '? '), 2)
    const line = (indent) => inRow(indent, start, tag, value, end)
    const below = joined(line(mostly(oneOf('  '), oneOf('', '', ' ', '    '), 2)), 3, '\n')
    const texts = inRow(
      oneOf('', '', '---\n'),
      line(oneOf('')),
      oneOf('\n'),
      below,
      oneOf('', '\n'),
    )
    holds(texts, checkYaml, 0.05)
  })

  it('takes all the usual ways to write a catalog', () => {
    const text = `---
# A comment
en:
  plain: User name is %1 # and a comment
  "quoted key": 'It''s'
  :symbol: "Line\\nbreak"
  count: !!pl
    0: None
    n: There are %1

  hi: !!markdown Hi, **%1**!
  long: This goes on
    in another line
  later:
    "Starts below"
  kept: |
    One

      Two
  folded: >-
    One
    Two
  days:
  - ~
  - Monday
  link: :en.plain
  nothing:
`
    expect([checkYaml(text), checkYaml(text, true)]).to.deep.equal([true, true])
  })

  it('leaves to yaml a text that comes after a comment, which changes where it ends', () => {
    expect(checkYaml('a:\n\n#note\n  text\nb: B')).to.equal(false)
  })

  it('leaves to yaml what is past one of its limits', () => {
    const long = 'x'.repeat(1_000_001)
    const texts = [
      `a: ${long}`,
      `# ${long}\na: A`,
      `a: |\n${' x\n'.repeat(4e5)}`,
      `${'k'.repeat(1025)}: A`,
    ]
    for (const text of texts) expect(checkYaml(text)).to.equal(false)
  })
})

describe('the reader of plain JSON', () => {
  it('agrees with jsonc-parser on any JSON, and on damaged copies', () => {
    const texts = fc
      .tuple(mostly(tree, fc.jsonValue()), oneOf(0, 2, '\t'))
      .map(([value, indent]) => JSON.stringify(value, null, indent))
    holds(damaged(texts), checkJson, 0.3)
  })

  it('agrees with it on any row of tokens', () => {
    const token = oneOf(
      ...'{}[],:',
      '"a"',
      '"\\u0061"',
      '"a":',
      '"b":1',
      ',"a":null',
      '-0',
      '1.0',
      '01',
      ' ',
      '//',
    )
    holds(inRow(oneOf('{', '[', '{"a":[],'), joined(token, 4), oneOf('}', ']')), checkJson, 0.01)
  })
})

describe('a folder of plain files', () => {
  it('is read without loading a parser', () => {
    const dir = folder({
      'en.yml': 'user:\n  count: !!pl\n    1: One user\n    n: There are %1 users\n',
      'de.json': '{ "user": { "name": "Name: {{name}}" } }',
      'fr.yml': 'user: { name: Nom }',
    })
    const program = `
      import { createRequire } from 'node:module'
      import { I18n } from 't18n'
      const parsers = () => Object.keys(createRequire(import.meta.url).cache).some((file) => /yaml|jsonc/.test(file))
      const { t } = new I18n('de', process.argv[1])
      console.log(t.user.count(1200), t.user.name({ name: 'Ann' }), parsers())
      console.log(new I18n('fr', process.argv[1]).t.user.name(), parsers())`
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program, dir])
    expect(String(output)).to.equal('There are 1,200 users Name: Ann false\nNom true\n')
  })
})
