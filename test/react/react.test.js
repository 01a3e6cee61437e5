import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { createElement as h, StrictMode, Suspense } from 'react'
import { renderToPipeableStream, renderToStaticMarkup } from 'react-dom/server'
import { fromBundle } from 't18n/client'
import { title } from 't18n/client/extras'
import { I18nProvider, Trans, useI18n } from 't18n/react'
import { reader, runModule } from '../support/catalogs.js'
import { root } from '../support/examples.js'
import { catalog, onBothSides, refuseWarnings } from './support.js'

const html = (element) => renderToStaticMarkup(h(StrictMode, null, element))
const Show = ({ pick }) => pick(useI18n())
const show = (pick) => h(Show, { pick })
const english = catalog.i18n('en')

function stream(element) {
  return new Promise((resolve, onError) => {
    const { pipe } = renderToPipeableStream(element, {
      onShellReady: () => resolve(text(pipe(new PassThrough()))),
      onShellError: onError,
      onError() {},
    })
  })
}

describe('t18n/react', () => {
  refuseWarnings()

  for (const [side, { t }] of [
    ['server', english],
    ['client', fromBundle(english.bundle())],
  ]) {
    describe(`Trans, with the ${side}'s t`, () => {
      const trans = (of, values, tags) => html(h(Trans, { of, values, tags }))
      const bold = h('b', null, 'Ann')

      it('takes an object, an array or a count, with components among them', () => {
        expect(trans(t.hello, { name: bold })).to.equal('Hello, <b>Ann</b>')
        expect(trans(t.hello, { name: [bold, ' & ', bold] })).to.include('</b> &amp; <b>')
        expect(trans(t.pair, [bold, '<i>'])).to.equal('<b>Ann</b> and &lt;i&gt;')
        expect(trans(t.first, bold)).to.equal('First <b>Ann</b>')
        expect(trans(t.files, 0)).to.equal('<b>0</b> files')
        expect(trans(t.nope)).to.equal('[nope]')
      })

      it('does not render the values themselves for a %1', () => {
        expect(trans(t.first, { name: 'Ann' })).to.equal('First ')
      })

      it('takes no JSON for an element', () => {
        for (const name of [{ $$typeof: 'x' }, [{}, [{ $$typeof: 'x', type: 'b' }]]]) {
          expect(trans(t.hello, { name })).to.equal('Hello, ')
        }
      })

      it('drops what is no attribute to React', () => {
        expect(trans(t.orders, { n: '<img>' })).to.equal('<b>a</b><span title="t">b</span>')
      })

      it('maps a tag to an element or to a function', () => {
        const accept = (link) => trans(t.accept, { name: 'Ann' }, { link })
        expect(accept(h('a', { href: '/t' }))).to.equal('Accept the <a href="/t">terms</a>, Ann')
        expect(accept((children) => h('q', null, children))).to.include('<q>terms</q>')
        expect(accept(undefined)).to.equal('Accept the terms, Ann')
        expect(trans(t.numbered, [], { 0: h('u'), 1: bold })).to.equal('<u>a</u><b>Ann</b>')
      })

      it('shows only the simple tags of a plain message', () => {
        expect(trans(t.plain, [], {})).to.equal('<em>a</em><br/>bc<br/>d')
      })

      it("gives a mapped element the message's attributes, below its own", () => {
        const note = (a, url = '/x') => trans(t.note, { url }, { a })
        expect(note(h('a', { rel: 'next' }))).to.include('<a rel="next" href="/x">this</a>')
        expect(note(h('a', { href: '/y' }))).to.include('<a href="/y">')
        expect(note((_, { href }) => href)).to.equal('Read <strong>/x</strong>')
        expect(note(undefined, 'javascript:go()')).to.include('<a href="#">')
      })

      it("spells HTML's attributes as React does", () => {
        expect(trans(t.form).replace(/<link [^>]*>/, '')).to.equal(
          '<label class="a b" for="x" data-row-id="1" aria-colspan="2" ' +
            'style="margin-top:1px;--my-gap:2px;background:url(http://a/b)" tabindex="0">a</label>' +
            '<img alt="" src="/a.png"/><details open=""><time dateTime="2024">b</time></details>',
        )
      })

      it('leaves no text between the rows of a table', () => {
        expect(trans(t.table)).to.include('<table><thead><tr><th align="right">a</th></tr></thead>')
      })
    })
  }

  for (const syntax of ['icu', 'vue']) {
    it(`puts elements at {0} and {1} under ${syntax}, and seeks no names in them`, () => {
      const values = [h('b', null, 'a'), h('b', null, 'b'), { type: 'bus' }]
      for (const of of onBothSides('{0} to {1} by {type}', syntax)) {
        expect(html(h(Trans, { of, values }))).to.equal('<b>a</b> to <b>b</b> by bus')
      }
    })
  }

  it('runs Trans with the React of Server Components', () => {
    const { outputFiles } = buildSync({
      stdin: {
        contents: `import { Trans } from 't18n/react'
          console.log(Trans({ of: { $parts: () => ['a'] } }).props.children)`,
        resolveDir: root,
      },
      bundle: true,
      minify: true,
      format: 'esm',
      conditions: ['react-server'],
      define: { 'process.env.NODE_ENV': '"production"' },
      write: false,
    })
    expect(runModule(outputFiles[0].text)).to.equal('a')
  })

  describe('I18nProvider', () => {
    const nested = (outer, inner, pick) =>
      html(h(I18nProvider, outer, h(I18nProvider, inner, show(pick))))
    const bundle = (code, ...paths) => ({ bundle: catalog.i18n(code).bundle(paths) })

    it('takes a bundle or an I18n', () => {
      const child = show(({ t, l, locale }) => `${t.shop.title} ${l(1.5)} ${locale.code}`)
      for (const props of [bundle('de', 'shop'), { i18n: catalog.i18n('de') }]) {
        expect(html(h(I18nProvider, props, child))).to.equal('Laden 1,5 de')
      }
    })

    it("adds to the outer one's messages, also within a branch and a fallback", () => {
      const outer = bundle('de', 'shop.less', 'only.one')
      const inner = bundle('de', 'shop.cart', 'only.two')
      const all = ({ t }) => [t.shop.less, t.shop.cart.total, t.only.one, t.only.two].join('|')
      const expected = '1 &lt; 2 \ue000|Summe|&lt;b&gt;One&lt;/b&gt;|Two'
      expect([nested(outer, inner, all), nested(inner, outer, all)]).to.eql([expected, expected])
      expect(html(h(I18nProvider, outer, show(all)))).to.include('shop.[cart.total]')
    })

    it('does not mix languages', () => {
      const both = ({ t }) => `${t.shop.title} ${t.hello}`
      expect(nested(bundle('en', 'hello'), bundle('de', 'shop'), both)).to.equal('Laden [hello]')
    })

    it('hands its options to inner providers', () => {
      const inner = { bundle: reader('en', { en: 'a: "%{x|title}"' }).i18n.bundle() }
      const pick = ({ t }) => t.a({ x: 'ab cd' })
      expect(nested({ options: { pipes: { title } } }, inner, pick)).to.equal('Ab Cd')
      expect(() => nested({}, inner, pick)).to.throw('t18n/client/extras')
    })

    it('says what is missing', async () => {
      expect(() => html(show(() => ''))).to.throw('Pass bundle to an I18nProvider')
      let switching
      nested({}, bundle('en'), ({ setLocale }) => {
        switching = setLocale('de').catch(({ message }) => message)
        return ''
      })
      expect(await switching).to.equal('Pass load to an I18nProvider')
    })

    it('throws what the first load rejects with', async () => {
      const load = () => Promise.reject(new Error('offline'))
      const failure = await stream(h(I18nProvider, { load, locales: 'de' })).catch(String)
      expect(failure).to.equal('Error: offline')
    })

    it('gives each of 2,000 interleaved streams its own language @load', async function () {
      this.timeout(60_000)
      const greetings = { en: 'Hello', de: 'Hallo', pl: 'Cześć' }
      const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
      const load = (codes) => later(5).then(() => catalog.i18n(codes))
      const sources = [
        (code) => bundle(code, 'hello'),
        (code) => ({ i18n: catalog.i18n(code) }),
        (code) => ({ load, locales: [code] }),
      ]
      const requests = Array.from({ length: 2000 }, async (_, index) => {
        const code = Object.keys(greetings)[index % 3]
        let wait = later((index * 7) % 23).then(() => {
          wait = undefined
        })
        const page = show(({ t }) => {
          if (wait) throw wait
          return h('p', null, t.hello({ name: `n${index}` }))
        })
        const props = sources[Math.floor(index / 3) % 3](code)
        const body = await stream(h('div', null, h(I18nProvider, props, h(Suspense, null, page))))
        expect(body).to.include(`<p>${greetings[code]}, n${index}</p>`)
      })
      await Promise.all(requests)
    })
  })
})
