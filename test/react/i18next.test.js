import { expect } from 'chai'
import fc from 'fast-check'
import i18next from 'i18next'
import { createElement as h } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { Trans as TheirTrans } from 'react-i18next'
import { Catalog, MemoryLoader } from 't18n'
import { fromBundle } from 't18n/client'
import { Trans } from 't18n/react'

const tags = { 0: h('u'), 1: h('q', { id: 'one' }), a: h('a'), bold: h('b'), hr: h('hr') }
const values = { name: '<i>A&amp;"B"', url: '/a?b&c' }
const OTHERS = { other: 'a<br>b&nbsp;{{name}}' }

const readerOf = (m, options) =>
  new Catalog(new MemoryLoader({ en: { m, ...OTHERS } }), { syntax: 'i18next', ...options }).i18n(
    'en',
  )
const sidesOf = (i18n) => [i18n.t.m, fromBundle(i18n.bundle()).t.m]
const ours = (of, given = values) => renderToStaticMarkup(h(Trans, { of, values: given, tags }))

function expectTheSame(m) {
  const i18n = i18next.createInstance()
  const resources = { en: { translation: { m, ...OTHERS } } }
  i18n.init({ lng: 'en', resources, interpolation: { escapeValue: false } })
  const theirs = h(TheirTrans, { i18n, i18nKey: 'm', values, components: { ...tags } })
  for (const of of sidesOf(readerOf(m))) {
    expect(ours(of), m).to.equal(renderToStaticMarkup(theirs))
    expect(of(values), m).to.equal(i18n.t('m', values))
  }
}

describe('Trans under i18next, against react-i18next', () => {
  it('shows line breaks, entities, paragraphs and attributes', () => {
    for (const m of [
      'a<br>b<br/>c<br />d<br></br>e',
      'a&nbsp;b &amp; &lt;i&gt; &copy; &#8230; &#x2F; &eacute; &amp;lt; R&D',
      '<p>a</p><p>b <strong>{{name}}</strong></p>',
      `<a href="{{url}}" title='a &amp; {{name}}'>b</a>`,
      '<0 className="a">b</0> <strong class="c">d</strong>',
      'Press <Enter>, if 1 < 2',
      'a <strong>b',
      'a</strong>b</1>c',
      'x $t(other)',
    ]) {
      expectTheSame(m)
    }
  })

  const { text } = fc.letrec((tie) => ({
    text: fc
      .array(fc.oneof({ depthSize: 'small' }, tie('leaf'), tie('element')), {
        minLength: 1,
        maxLength: 4,
      })
      .map((all) => all.join('')),
    leaf: fc.constantFrom(
      ...['a', ' b ', '1 < 2', '"it\'s"', '{{name}}', '<Enter>', '<br>', '<br/>', '<hr>', '<1/>'],
      ...['&nbsp;', '&amp;', '&lt;', '&#39;', '&eacute;', '& '],
    ),
    element: fc
      .tuple(
        fc.constantFrom('strong', 'i', '0', '1', 'bold', 'a href="{{url}}"', "0 title='&lt;'"),
        tie('text'),
      )
      .map(([start, inner]) => `<${start}>${inner}</${start.split(' ')[0]}>`),
  }))

  it('shows any mix of them', () => {
    const message = fc.oneof(
      text,
      fc.tuple(text, text).map(([a, b]) => `<p>${a}</p>${b}`),
    )
    fc.assert(fc.property(message, expectTheSame), { seed: 41, numRuns: 200 })
  })

  it('makes a link safe, and does not isolate it', () => {
    const m = '<a href="{{url}}" onClick="{{url}}">b</a><0 href={{url}}>c</0>'
    for (const of of sidesOf(readerOf(m))) {
      expect(ours(of, { url: 'javascript:go()' })).to.equal('<a href="#">b</a><u href="#">c</u>')
    }
    const { t } = readerOf('<a href="{{url}}">{{url}}</a>', {
      filters: { on: ['isolate_variables'] },
    })
    expect(ours(t.m, { url: '/a' })).to.equal('<a href="/a">\u2068/a\u2069</a>')
  })
})
