import { expect } from 'chai'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { I18n, MemoryLoader, safe, Typed } from 't18n'
import { translate } from '../support/catalogs.js'

const element = (tag, children = [], attributes = {}) => ({ tag, attributes, children })
const message = (m) => new I18n('en', new MemoryLoader({ en: { m } })).t.m

/** What a browser makes of some HTML, in the shape of `$parts`. */
function parsed(html) {
  const convert = ({ tagName, attrs, childNodes, value }) =>
    tagName
      ? element(
          tagName,
          childNodes.map(convert),
          Object.fromEntries(attrs.map((each) => [each.name, each.value])),
        )
      : value
  return parseFragment(html).childNodes.map(convert)
}

const shapeOf = (parts) =>
  parts
    .filter((part) => part.tag)
    .map(({ tag, attributes, children }) => [tag, Object.keys(attributes), shapeOf(children)])
const textOf = (parts) => parts.map((part) => (part.tag ? textOf(part.children) : part)).join('')

describe('$parts', () => {
  const t = translate(`
accept: Accept the <link>terms</link>, %{name}
odd: <0>a<br>b</0><hr /> <a href="x">c</a> 1 < 2 </b> &amp;
note: !!markdown Read **[this](%{url})** &copy;
inline: !!markdown_inline "*%1*"
both: "%{.accept} %{.inline}"
files: !!pl { 1: <b>One</b>, n: "<b>%1</b> more" }
`)

  it('makes elements of the balanced tags of a plain message, whose other calls stay as they were', () => {
    expect(t.accept.$parts({ name: 'Ann' })).to.eql([
      'Accept the ',
      element('link', ['terms']),
      ', Ann',
    ])
    expect(t.odd.$parts()).to.eql([
      element('0', ['a<br>b']),
      element('hr'),
      ' <a href="x">c</a> 1 < 2 </b> &amp;',
    ])
    expect([t.odd(), t.files(2), t.files.$html(1)]).to.eql([
      '<0>a<br>b</0><hr /> <a href="x">c</a> 1 < 2 </b> &amp;',
      '<b>2</b> more',
      '&lt;b&gt;One&lt;/b&gt;',
    ])
    expect([t.files.$parts(2), t.nope.$parts()]).to.eql([
      [element('b', ['2']), ' more'],
      ['[nope]'],
    ])
  })

  it('reads the markup of an HTML message, with its entities and its links made safe', () => {
    const link = (href) => [
      element('p', ['Read ', element('strong', [element('a', ['this'], { href })]), ' ©']),
    ]
    expect(t.note.$parts({ url: '/a?b&c' })).to.eql(link('/a?b&c'))
    expect(t.note.$parts({ url: 'javascript:go()' })).to.eql(link('#'))
    expect(t.inline('<')).to.equal('<em>&lt;</em>')
  })

  it('hands back an object with no text, and trusts only safe()', () => {
    const value = { type: 'b' }
    expect(t.accept.$parts({ name: value }).at(-1).value).to.equal(value)
    expect(t.inline.$parts(value)).to.eql([element('em', [{ value }])])
    expect(t.inline.$parts(safe('<i>a</i>'))).to.eql([element('em', [element('i', ['a'])])])
    expect(t.both.$parts('<i>', { name: '<b>x</b>' }).slice(2)).to.eql([
      ', <b>x</b> ',
      element('em', ['<i>']),
    ])
  })

  const hostile = fc
    .array(
      fc.constantFrom(
        '<b>',
        '</b>',
        '<link>',
        '"',
        "'",
        ' x=y',
        '>',
        '&amp;',
        '<\0b>',
        '<\0=0>',
        'a',
        '-->',
      ),
      { maxLength: 4 },
    )
    .map((pieces) => `z${pieces.join('')}`)
  const { inline } = fc.letrec((tie) => ({
    inline: fc
      .array(
        fc.oneof(
          { depthSize: 'small' },
          fc.constantFrom(
            'a ',
            '%1 ',
            '&amp;',
            '&eacute;',
            '<br>',
            '<img alt="%1 x" src=%2>',
            '1 < 2',
          ),
          fc
            .tuple(
              fc.constantFrom('span', 'q title="%2"', "abbr title='a %1'", 'SUB'),
              tie('inline'),
            )
            .map(([start, inner]) => `<${start}>${inner}</${start.split(' ')[0]}>`),
        ),
        { maxLength: 4 },
      )
      .map((pieces) => pieces.join('')),
  }))

  it('agrees with what a browser makes of $html', () => {
    const printable = hostile.map((text) => text.replaceAll('\0', ''))
    const property = fc.property(inline, printable, printable, (html, first, second) => {
      const m = message(new Typed('html', html))
      expect(m.$parts(first, second)).to.eql(parsed(m.$html(first, second)))
    })
    fc.assert(property, { seed: 21, numRuns: 400 })
  })

  it('lets no argument become an element or an attribute, however the markup is broken', () => {
    const pieces = [
      '<b>',
      '</b>',
      '<link>',
      '</link>',
      '<a ',
      'href=',
      '%1',
      '%1',
      '"',
      "'",
      '>',
      '<',
      '<!--',
      '-->',
      '</',
      ' ',
    ]
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((all) => all.join(''))
    const property = fc.property(text, fc.boolean(), hostile, (source, isHtml, argument) => {
      const m = message(isHtml ? new Typed('html', source) : source)
      const parts = m.$parts(argument)
      expect(shapeOf(parts)).to.eql(shapeOf(m.$parts('z')))
      if (isHtml) return
      // A plain message's tags are text in `$html`, so the two differ by those alone.
      const untagged = (each) => each.replace(/<\/?(b|link)>/g, '')
      expect(untagged(textOf(m.$parts('z&')))).to.equal(untagged(textOf(parsed(m.$html('z&')))))
    })
    fc.assert(property, { seed: 22, numRuns: 1500 })
  })
})
