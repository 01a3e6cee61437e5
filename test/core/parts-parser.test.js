import { expect } from 'chai'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { I18n, MemoryLoader, Typed } from 't18n'
import { fromBundle } from 't18n/client'

const readerOf = (html) => new I18n('en', new MemoryLoader({ en: { m: new Typed('html', html) } }))

/** parse5's nodes in the shape of `$parts`, which has no comments. */
function convert(nodes) {
  const parts = []
  for (const { tagName: tag, attrs, childNodes, value } of nodes) {
    if (tag) {
      const named = attrs.map((each) => [
        [each.prefix || [], each.name].flat().join(':'),
        each.value,
      ])
      parts.push({ tag, attributes: Object.fromEntries(named), children: convert(childNodes) })
    } else if (value) parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + value : value)
  }
  return parts
}

function expectAsParsed(html) {
  const i18n = readerOf(html)
  const expected = convert(parseFragment(html).childNodes)
  expect(i18n.t.m.$parts(), html).to.eql(expected)
  expect(fromBundle(i18n.bundle()).t.m.$parts(), html).to.eql(expected)
}

const tagsOf = (names) => names.split(' ').flatMap((name) => [`<${name}>`, `</${name}>`])
const TEXT = ['x', 'y', ' ', '<br>']

const SOUPS = {
  'tags, attributes and comments': [
    ...[
      '<a ',
      '<B\n',
      '<span/',
      '</a',
      '</b',
      '<img ',
      '>',
      '>',
      '/>',
      '/',
      ' ',
      '\n',
      '\u00a0',
      '=',
    ],
    ...['_href', '_ID', '_id', '"', "'", '<', '</', '<!--', '-->', '--!>', '-', '<!', '<?'],
  ],
  entities: [
    ...[
      '<i title="',
      '">',
      '&',
      '&#',
      '&amp',
      '&copy',
      '&not',
      '&notin',
      '&#169',
      '&#x41',
      '&nbsp',
    ],
    ...[';', ';', '=', 'x', '1', ' ', '_'],
  ],
  'blocks and lists': [
    ...tagsOf('p div h1 h2 ul ol li dl dt dd blockquote pre span button my-tag br hr body'),
    ...[...TEXT, '\n', '<p/>', '<span/>'],
  ],
  'formatting that overlaps': [...tagsOf('a b b i em p div li span'), '<b id=1>', ...TEXT],
  tables: [
    ...tagsOf('table table caption colgroup col tr tr td td th p b a div'),
    // parse5 lets a stray </thead> end a row, which browsers do not.
    ...['<thead>', '<tbody>', 'x', '<br>'],
  ],
  'elements that hold only text': [...tagsOf('style script textarea b p'), '&lt;', '\n', ...TEXT],
}

describe('$parts, against parse5', () => {
  it('reads the slips that people make', () => {
    for (const html of [
      '<a href=/docs/>x</a>',
      '<table><tr><td>b<tr><td>c</table>',
      '<td>b<tr>',
      '<table><thead><th>a</thead><td>b</tbody><tfoot><td>c</table>d',
      '<tr><td>a<td>b<tr><th>c',
      '<table>\n<tr> <td>a</td> </tr>\n</table>',
      'a<!-- 1 > 2 -->b',
      '<b>1<p>2</b>3',
      '<ul><li><b>a<li>b</ul>',
      '<select><optgroup><option>a<option>b<optgroup><option>c</select>',
      '<ruby>漢<rp>(<rt>kan<rp>)</ruby>',
      '<svg viewBox="0 0 1 1"><linearGradient/><a xlink:href=#a><path/></a><title>a<b>b</b></title></svg>c',
      '<svg><g><foreignObject><p>a<br/></p></foreignObject><p>b',
      '<math><mi>x</mi><mspace/></math>',
      '<b __proto__=a constructor=b>',
    ]) {
      expectAsParsed(html)
    }
  })

  for (const [name, pieces] of Object.entries(SOUPS)) {
    it(`reads any run of ${name}`, () => {
      const start = name === 'tables' ? '<div><table>' : '<q></q>'
      const run = fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' })
      const property = fc.property(run, (all) => expectAsParsed(start + all.join('')))
      fc.assert(property, { seed: 31, numRuns: Number(process.env.RUNS ?? 300) })
    })
  }

  it('ends a tag that HTML does not know at its slash, since it stands for a component', () => {
    const icon = { tag: 'icon', attributes: {}, children: [] }
    expect(readerOf('<icon/>a').t.m.$parts()).to.eql([icon, 'a'])
  })

  it('leaves a component in a table where it stands', () => {
    const i18n = readerOf('<table><tbody>%{rows}</tbody></table>')
    for (const { t } of [i18n, fromBundle(i18n.bundle())]) {
      expect(t.m.$parts({ rows: {} })[0].children[0].children).to.eql([{ value: {} }])
    }
  })

  it('takes a long run of any piece in its stride, and nests 100 deep', () => {
    const depthOf = (parts) =>
      parts.reduce((most, { children }) => Math.max(most, children ? 1 + depthOf(children) : 0), 0)
    for (const piece of [
      '<b>',
      '<a><div>',
      '<b><p></b>',
      '<table><td>',
      '<table>x<b>',
      '<!--',
      '<a b=',
      '<style>',
      '<svg>',
    ]) {
      expect(depthOf(readerOf(piece.repeat(5000)).t.m.$parts()), piece).to.be.below(104)
    }
  })
})
