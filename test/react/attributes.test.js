import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect } from 'chai'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { createElement as h } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { Typed } from 't18n'
import { Trans } from 't18n/react'
import { onBothSides, refuseWarnings } from './support.js'

/** The attributes that React knows, from the table behind its "Did you mean…?". */
function reactNames() {
  const folder = createRequire(import.meta.url)
    .resolve('react-dom/package.json')
    .slice(0, -12)
  const source = readFileSync(`${folder}cjs/react-dom-server.node.development.js`, 'utf8')
  const [table] = /possibleStandardNames = \{[^}]+/.exec(source)
  return [...new Set(Array.from(table.matchAll(/: "(\w+)"/g), ([, name]) => name))]
}

/** React's own props, those that `Trans` drops or that only inputs have, and those that no browser has any more. */
const LEFT_OUT =
  /^(children|dangerously|default[CV]|suppress|innerHTML|srcDoc|is$|on|style|(accent|cap|x)Height|arabic|glyph[NO]|horiz|(over|under)line|strike|panose|rendering|unitsPer|v[A-Z]|vert|keyParams|keyType|mediaGroup|radioGroup|allowReorder|autoReverse|content(Script|Style)|externalRes|filterRes|checked|selected)/

const attributesOf = (html) => {
  let [node] = parseFragment(html).childNodes
  if (node.tagName === 'svg') [node] = node.childNodes
  return Object.fromEntries(
    node.attrs.map(({ prefix, name, value }) => [`${prefix ? `${prefix}:` : ''}${name}`, value]),
  )
}

const rendered = (html) =>
  onBothSides(new Typed('html', html)).map((of) => renderToStaticMarkup(h(Trans, { of })))

describe("the attributes of React's Trans, against React", () => {
  refuseWarnings()

  /** What React writes for a prop on an element of SVG, where names keep their case. */
  function written(name, value) {
    const { error } = console
    console.error = () => {}
    const [, attribute] = /<g ?([^>]*)>/.exec(
      renderToStaticMarkup(h('svg', null, h('g', { [name]: value }))),
    )
    console.error = error
    return attribute
  }

  it('writes each one that React knows as it was, with no warning', () => {
    const names = reactNames().filter((name) => !LEFT_OUT.test(name))
    expect(names).to.have.length.above(300)
    const attributes = names.map((name) => written(name, '2')).filter(Boolean)
    const expectKept = (some) => {
      // A parser gives the names of SVG their capitals back, and the others have none.
      const html = `<svg><g ${some.join(' ')}></g></svg>`
      const spelled = Object.entries(attributesOf(html)).map(([name, value]) =>
        value ? `${name}="${value}"` : name,
      )
      for (const result of rendered(`<svg><g ${spelled.join(' ')}></g></svg>`)) {
        expect(attributesOf(result)).to.eql(attributesOf(html))
      }
    }
    expectKept(attributes)
    const some = fc.shuffledSubarray(attributes, { maxLength: 6 })
    fc.assert(fc.property(some, expectKept), { seed: 51, numRuns: 50 })
  })

  it('keeps flags, unknown names and the state of inputs', () => {
    for (const html of [
      '<video autoplay muted playsinline loop controls></video>',
      '<input required readonly value="a" maxlength="2">',
      '<input type="checkbox" checked>',
      '<a download hx-get="/a" x-data data-row-id="1" aria-colspan="2" rows="2">',
      '<my-card class="a" text-size="2" colspan="1">',
    ]) {
      for (const result of rendered(html)) expect(attributesOf(result)).to.eql(attributesOf(html))
    }
  })

  it('keeps each declaration of a style', () => {
    const property = fc.constantFrom(
      ...['color', 'column-count', 'row-gap', 'tab-size', 'float', 'border-top-left-radius'],
      ...['-webkit-line-clamp', '-moz-appearance', '-ms-flex', '--my-Gap'],
    )
    const value = fc.constantFrom(
      ...['2', '0', '1px solid', 'url(data:image/png;base64,AA==)', "url('a;b)')", "';:'"],
      ...["'\\';'", 'calc((1px + 2px) * 3)', 'url(http://a/*/b)'],
    )
    const declarations = fc.uniqueArray(fc.tuple(property, value), {
      minLength: 1,
      selector: ([name]) => name,
    })
    const separator = fc.constantFrom(';', ' ; ', ';;', ';\n/* a;b */', ' !important;', ';junk;')
    const holds = fc.property(declarations, separator, (all, between) => {
      const style = all.map(([name, text]) => `${name} : ${text}${between}`).join('')
      for (const result of rendered(`<p style="${style}">`)) {
        expect(attributesOf(result).style).to.equal(all.map((pair) => pair.join(':')).join(';'))
      }
    })
    fc.assert(holds, { seed: 52, numRuns: 150 })
  })
})
