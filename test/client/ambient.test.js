import { expect } from 'chai'
import { Catalog, MemoryLoader } from 't18n'
import { fromBundle, l, setI18n, t } from 't18n/client'
import 't18n/vue'
import { computed, renderList, shallowRef } from 'vue'

const catalog = new Catalog(
  new MemoryLoader({
    en: { nav: { home: 'Home', name: 'Name', hi: 'Hi <b>%1</b>' }, days: ['Mon', 'Tue'] },
    de: { nav: { home: 'Start', name: 'Titel', hi: 'Hallo <b>%1</b>' }, days: ['Mo', 'Di', 'Mi'] },
  }),
)

for (const [side, clientOf] of [
  ['a bundle', (code) => fromBundle(catalog.i18n(code).bundle())],
  ['an I18n', (code) => catalog.i18n(code)],
]) {
  describe(`the ambient t of a page, set to ${side}`, () => {
    const [english, german] = ['en', 'de'].map(clientOf)
    beforeEach(() => {
      globalThis.document = {}
    })
    afterEach(() => {
      setI18n(undefined)
      delete globalThis.document
    })

    it('says what to do before a language is set, but may be probed', async () => {
      for (const use of [() => t('a'), () => t.nav.home(), () => `${t.nav.home}`, () => l(1)]) {
        expect(use).to.throw('Call setI18n').with.property('code', 'NO_I18N')
      }
      expect([await t, t.$$typeof, t.__v_isRef, Object.keys(t)]).to.eql([
        t,
        undefined,
        undefined,
        [],
      ])
      expect(() => setI18n(Promise.resolve(english))).to.throw('await load()')
    })

    it('follows the language in a branch, a message or a helper, whenever it was taken', () => {
      const early = [t.nav, t.$get('nav')]
      const { name } = t.nav
      setI18n(english)
      const branches = [...early, t.nav, t.$get('nav')]
      const { $html } = t.nav.hi
      const all = () => [
        ...branches.map((nav) => nav.home()),
        name(),
        $html(1),
        t('nav.home'),
        l(1.5),
      ]
      expect(all()).to.eql([
        ...Array(4).fill('Home'),
        'Name',
        'Hi &lt;b&gt;1&lt;/b&gt;',
        'Home',
        '1.5',
      ])
      setI18n(german)
      expect(all()).to.eql([
        ...Array(4).fill('Start'),
        'Titel',
        'Hallo &lt;b&gt;1&lt;/b&gt;',
        'Start',
        '1,5',
      ])
    })

    it('acts as the t that it stands for', () => {
      const reads = [
        (t) => [typeof t.nav, typeof t.nav.home, Array.isArray(t.days), t.days.length],
        (t) => [
          Object.keys(t.nav),
          t.nav.$keys,
          'home' in t.nav,
          'no' in t.nav,
          new Set([t.nav, t.nav]).size,
        ],
        (t) => [t.days.map(String), [...t.days].join(), Object.values(t.nav).map((m) => m('A'))],
        (t) => [JSON.stringify([t.nav, t.days]), Object.keys(t.days), t.days.$data()],
        (t) => [renderList(t.nav, String), renderList(t.days, String)],
        (t) => [t.no.such(), t.no.$translated, t.no.$or('Or'), t.nav.hi.$parts('A')],
        (t) => [t.nav.hi.call(null, 'A'), t.nav.hi.apply(null, ['A']), t.nav.hi.bind(null, 'A')()],
      ]
      setI18n(english)
      for (const read of reads) expect(read(t), `${read}`).to.eql(read(english.t))
      const { days } = t
      setI18n(german)
      expect(days.map(String)).to.eql(['Mo', 'Di', 'Mi'])
    })

    it("updates Vue's computed, after a new call or a change in what a function gives", () => {
      setI18n(english)
      const { nav } = t
      const home = computed(() => `${nav.home()} ${l(1.5)}`)
      expect(home.value).to.equal('Home 1.5')
      const current = shallowRef(german)
      setI18n(() => current.value)
      expect(home.value).to.equal('Start 1,5')
      current.value = english
      expect(home.value).to.equal('Home 1.5')
    })
  })
}
