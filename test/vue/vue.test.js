import { expect } from 'chai'
import { fromBundle } from 't18n/client'
import { createI18n, I18nProvider, Trans, useI18n } from 't18n/vue'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { catalog, onBothSides, refuseWarnings } from '../react/support.js'

const english = catalog.i18n('en')
const Anchor = { props: ['to'], template: '<a :href="to"><slot /></a>' }
const Page = {
  setup: () => useI18n(),
  template: '{{ t.hello({ name: "Ann" }) }} {{ t("shop.title") }} {{ l(1.5) }} {{ locale.code }}',
}

async function html(template, data = {}) {
  const components = { I18nProvider, Trans, Anchor, Page }
  const app = createSSRApp({ components, template, setup: () => data })
  return (await renderToString(app)).replace(/<!--[[\]]?-->/g, '')
}

describe('t18n/vue', () => {
  refuseWarnings()

  for (const [side, { t }] of [
    ['server', english],
    ['client', fromBundle(english.bundle())],
  ]) {
    describe(`Trans, with the ${side}'s t`, () => {
      const trans = (of, values, slots = '') =>
        html(`<Trans :of="of" :values="values">${slots}</Trans>`, { of, values })
      const bold = h('b', 'Ann')

      it('takes an object, an array or a count, with nodes among them', async () => {
        expect(await trans(t.hello, { name: bold })).to.equal('Hello, <b>Ann</b>')
        expect(await trans(t.pair, [bold, '<i>'])).to.equal('<b>Ann</b> and &lt;i&gt;')
        expect(await trans(t.files, 0)).to.equal('<b>0</b> files')
        expect(await trans(t.first, { name: 'Ann' })).to.equal('First ')
      })

      it('fills a slot of one empty element or component, and lets others place the children', async () => {
        const accept = (slot) => trans(t.accept, { name: 'Ann' }, slot)
        for (const slot of [
          '<template #link><a href="/t" /></template>',
          '<template #link>\n  <!-- Why -->\n  <Anchor to="/t" />\n</template>',
          '<template #link="{ children }"><a href="/t"><component :is="children" /></a></template>',
        ]) {
          expect(await accept(slot), slot).to.include('<a href="/t">terms</a>, Ann')
        }
        const alone = '<template #link="{ children }"><component :is="children" /></template>'
        expect([await accept(''), await accept(alone)]).to.eql(
          Array(2).fill('Accept the terms, Ann'),
        )
      })

      it('takes a function or a slot as a value', async () => {
        const raw = () => h('i', { innerHTML: '<u>Ann</u>' })
        expect(await trans(t.hello, { name: raw })).to.equal('Hello, <i><u>Ann</u></i>')
        expect(await trans(t.pair, [raw, () => 'b'])).to.equal('<i><u>Ann</u></i> and b')
        expect(await trans(t.hello, { name: t.shop.title })).to.equal('Hello, Shop')
        const slot = '<template #name><Anchor to="/ann">Ann</Anchor></template>'
        for (const values of [undefined, {}, { name: Trans.slot }]) {
          expect(await trans(t.hello, values, slot)).to.equal('Hello, <a href="/ann">Ann</a>')
        }
        expect(await trans(t.hello, { name: 'Bob' }, slot)).to.equal('Hello, Bob')
      })

      it('gives a slot to the tag, where a value has the same name', async () => {
        const slot = '<template #count><u /></template>'
        expect(await trans(t.counted, 5, slot)).to.equal('<u>5</u> left')
      })

      it('drops what is no attribute to Vue', async () => {
        expect(await trans(t.orders, { n: '<img>' })).to.equal('<b>a</b><span title="t">b</span>')
      })

      it('shows only the simple tags of a plain message', async () => {
        expect(await trans(t.plain)).to.equal('<em>a</em><br>bc<br>d')
      })

      it("gives an element the message's attributes, below its own", async () => {
        const note = (a) => trans(t.note, { url: '/x' }, `<template #a>${a}</template>`)
        expect(await note('<a rel="next" />')).to.include('<a rel="next" href="/x">this</a>')
        expect(await note('<a href="/y" />')).to.include('<a href="/y">this</a>')
        const form = await trans(t.form)
        expect(form).to.include('<label class="a b" for="x"').and.include('<details open>')
        expect(form).to.include('margin-top:1px').and.not.include('onclick')
      })
    })
  }

  for (const syntax of ['icu', 'vue']) {
    it(`puts nodes at {0} and {1} under ${syntax}`, async () => {
      const values = [h('b', 'a'), () => h('b', 'b')]
      for (const of of onBothSides('{0} to {1}', syntax)) {
        expect(await html('<Trans :of="of" :values="values" />', { of, values })).to.equal(
          '<b>a</b> to <b>b</b>',
        )
      }
    })
  }

  describe('createI18n', () => {
    const load = (codes) => new Promise((resolve) => setTimeout(resolve, 3, catalog.i18n(codes)))
    const render = (root, i18n) => renderToString(createSSRApp(root).use(i18n))

    it('gives the root of each of many interleaved apps its own language', async () => {
      const expected = { en: 'Hello, Ann Shop 1.5 en', de: 'Hallo, Ann Laden 1,5 de' }
      const renders = Array.from({ length: 60 }, async (_, index) => {
        const code = index % 2 ? 'en' : 'de'
        const i18n = catalog.i18n(code)
        const source = [{ bundle: i18n.bundle() }, { i18n }, { load, locales: code }][index % 3]
        expect(await render(Page, await createI18n(source))).to.equal(expected[code])
      })
      await Promise.all(renders)
      expect(useI18n, 'on a server, no app is the current one').to.throw('createI18n')
    })

    it("serves the Options API, and code in the app's context, as a store is", async () => {
      const i18n = await createI18n({ load, locales: 'de' })
      const root = {
        data: () => ({ name: useI18n().t.shop.cart.total() }),
        computed: { title: () => useI18n().t.shop.title() },
        template: '{{ name }} {{ title }}',
      }
      expect(await render(root, i18n)).to.equal('Summe Laden')
      const { t, setLocale } = createSSRApp(root).use(i18n).runWithContext(useI18n)
      await setLocale('en')
      expect([t.shop.title(), i18n.locale.value.code]).to.eql(['Shop', 'en'])
    })

    it('has its messages added to by a provider', async () => {
      const [a, b] = ['hello', 'shop'].map((path) => catalog.i18n('de').bundle(path))
      const root = () => h(I18nProvider, { bundle: b }, () => h(Page))
      expect(await render(root, await createI18n({ bundle: a }))).to.include('Hallo, Ann Laden')
    })

    it('rejects with no source, and with the error of the first load', async () => {
      const failure = (source) => createI18n(source).catch(({ message }) => message)
      expect(await failure()).to.include('Pass load, bundle or i18n')
      expect(await failure({ load: () => Promise.reject(new Error('down')) })).to.equal('down')
    })
  })

  describe('I18nProvider', () => {
    it('gives each of many interleaved renders its own language, from any source', async () => {
      const expected = { en: 'Hello, Ann Shop 1.5 en', de: 'Hallo, Ann Laden 1,5 de' }
      const load = (codes) => new Promise((resolve) => setTimeout(resolve, 3, catalog.i18n(codes)))
      const renders = Array.from({ length: 120 }, async (_, index) => {
        const code = index % 2 ? 'en' : 'de'
        const i18n = catalog.i18n(code)
        const props = [{ bundle: i18n.bundle() }, { i18n }, { load, locales: [code] }][index % 3]
        const page = await html('<I18nProvider v-bind="props"><Page /></I18nProvider>', { props })
        expect(page).to.equal(expected[code])
      })
      await Promise.all(renders)
    })

    it("adds to the outer one's messages", async () => {
      const [a, b] = ['hello', 'shop'].map((path) => catalog.i18n('de').bundle(path))
      const template =
        '<I18nProvider :bundle="a"><I18nProvider :bundle="b"><Page /></I18nProvider></I18nProvider>'
      expect(await html(template, { a, b })).to.equal('Hallo, Ann Laden 1,5 de')
    })

    it('says when there is none', async () => {
      const app = createSSRApp({ setup: () => () => useI18n() })
      let failure
      app.config.errorHandler = (error) => {
        failure = error
      }
      await renderToString(app)
      expect(failure.message).to.include('I18nProvider')
    })
  })
})
