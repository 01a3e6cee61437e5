// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are code
import { expect } from 'chai'
import fc from 'fast-check'
import { evaluate, extracted, rendererFor } from './support.js'

const RUN = { seed: 19, numRuns: Number(process.env.RUNS ?? 1), endOnFailure: true }
const COMPONENTS = 16

const CATALOGS = {
  YAML: ['t18n', { 'i18n/en.yml': 'hello: Hello\n' }],
  ICU: ['icu', { 'i18n/en.json': '{\n  "hello": "Hello"\n}\n' }],
  i18next: ['i18next', { 'i18n/en/common.json': '{ "hello": "Hello" }\n' }],
  Rails: ['rails', { 'i18n/en.yml': 'en:\n  hello: Hello\n' }],
  'vue-i18n': ['vue', { 'i18n/en.json': '{}' }],
}

const oneOf = fc.constantFrom
const joined = (piece, maxLength) =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(''))

const word = oneOf(
  'Pay',
  'now',
  'Your cart',
  'is empty.',
  'Café',
  'one',
  'other',
  'no',
  '保存',
  'then',
)
const sign = oneOf(
  '%',
  '%%',
  '%1',
  '100%',
  "'",
  "''",
  '"',
  '#',
  '@',
  '|',
  '$t(a)',
  ': ',
  '- ',
  '\\',
  '*',
)
const space = oneOf(' ', ' ', ' ', '  ', '\n', '\n    ', ' \n\t', '\n\n  ', '')
const entity = oneOf(
  '&amp;',
  '&nbsp;',
  '&lt;b&gt;',
  '&#123;',
  '&#x7D;',
  '&#32;',
  '&#10;',
  '&amp;lt;',
  '&nope;',
  '&rsquo;',
)
const brace = oneOf('{', '}', '{name}', '%{name}', '{{name}}', '<b>', '</b>', '\n', ' ')

const characters = joined(fc.oneof(word, word, sign, brace, oneOf(' ')), 4)
const literal = characters.map((text) => JSON.stringify(text))
const value = oneOf(
  'name',
  'year',
  'nothing',
  'user.name',
  'user.t',
  'node',
  'flag',
  'year + 1',
  'list.length',
  'list',
)
const plural = oneOf(
  "n === 1 ? '' : 's'",
  "n !== 1 ? 's' : ''",
  "n > 1 ? 'files' : 'file'",
  "n === 1 ? 'One file' : `${n} files`",
  "n === 1 ? 'Next' : 'Finish'",
)
const template = fc
  .tuple(word, sign, value, word)
  .map(([a, b, inner, c]) => `\`${a} ${b.replace('\\', '')} \${${inner}} ${c}\``)
const sum = fc.tuple(literal, value, literal).map((operands) => operands.join(' + '))
const choice = fc.tuple(literal, literal).map(([yes, no]) => `flag ? ${yes} : ${no}`)
const string = fc.oneof(literal, template, sum, choice, plural)

const { element } = fc.letrec((tie) => ({
  attribute: fc.oneof(
    oneOf('', '', ' className="a b"'),
    fc.tuple(word, entity).map(([text, end]) => ` title="${text}${end}"`),
    string.map((code) => ` title={${code}}`),
  ),
  child: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: fc.tuple(space, word, space).map((pieces) => pieces.join('')), weight: 5 },
    fc.oneof(
      sign,
      entity,
      space,
      oneOf("{' '}", '{/* note */}', '<br />', '<Icon />', '{n}', "{n !== 1 && 's'}"),
    ),
    fc.oneof(value, string).map((code) => `{${code}}`),
    tie('element'),
    tie('element').map((code) => `{flag && ${code}}`),
    tie('element').map((code) => `{list.map((t) => <i key={t}>Row {t} ${code}</i>)}`),
  ),
  element: fc
    .tuple(
      oneOf('b', 'a', 'span', 'div', 'code', 'Badge'),
      tie('attribute'),
      joined(tie('child'), 6),
    )
    .map(([name, attribute, children]) => `<${name}${attribute}>${children}</${name}>`),
}))

const PROPS = '{ name, year, nothing, user, node, flag, list, n }'
const FORMS = [
  (name, a, b) => `export function ${name}(${PROPS}) {\n  if (!n) return ${a}\n  return ${b}\n}`,
  (name, a) => `export const ${name} = (${PROPS}) => ${a}`,
  (name, a) => `export const ${name} = memo((${PROPS}) => (\n  ${a}\n))`,
  (name, a) => `export function ${name}(${PROPS}) { const t = 5; return <>{t}${a}</> }`,
  (name, a) => `export function ${name}(${PROPS}) {\n  return useMemo(() => ${a}, [n])\n}`,
  (name, a) =>
    `export class ${name} extends Component {\n  render() {\n    const ${PROPS} = this.props\n    return ${a}\n  }\n}`,
  (name, a) =>
    `const show${name} = (${PROPS}) => ${a}\nexport const ${name} = (props) => show${name}(props)`,
]
const HEAD = `import { Component, memo, useMemo } from 'react'
const Icon = () => <svg />
const Badge = ({ children, title }) => <u title={title}>{children}</u>
`
const module = fc
  .array(fc.tuple(oneOf(...FORMS), element, element), {
    minLength: COMPONENTS,
    maxLength: COMPONENTS,
  })
  .map((all) => HEAD + all.map(([form, a, b], at) => form(`Part${at}`, a, b)).join('\n\n'))

const SAMPLES = [0, 1, 2].map((n) => ({
  n,
  name: ['<b>Ann</b>', '%{year} {year}', ''][n],
  year: 2024,
  nothing: [null, undefined, false][n],
  user: { name: 'Bob', t: 12345.678912 },
  node: n ? ['a', 1000] : true,
  flag: n === 1,
  list: [1000, 2000].slice(n),
}))

describe('t18n extract, on generated components', function () {
  this.timeout(0)

  for (const [title, [syntax, catalog]] of Object.entries(CATALOGS)) {
    it(`leaves the render as it was, in a catalog of ${title}`, async () => {
      let count = 0
      const property = fc.asyncProperty(module, async (source) => {
        const app = await extracted({ ...catalog, 'src/parts.jsx': source }, '--syntax', syntax)
        expect(app.stderr).to.not.include('UNPARSED_SOURCE')
        const code = app.read('src/parts.jsx')
        const [before, after] = [source, code].map(evaluate)
        const render = rendererFor(app, { syntax })
        count += app.messages.length
        for (const name of Object.keys(before)) {
          for (const props of SAMPLES) {
            expect(render(after[name], props), `${name} in\n${code}`).to.equal(
              render(before[name], props),
            )
          }
        }
      })
      await fc.assert(property, RUN)
      expect(count).to.be.above(RUN.numRuns * COMPONENTS)
    })
  }
})
