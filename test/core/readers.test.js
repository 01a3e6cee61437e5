import { inspect } from 'node:util'
import { expect } from 'chai'
import { Catalog, MemoryLoader, Typed } from 't18n'
import { runModule } from '../support/catalogs.js'

describe('a message that has been called by its path', () => {
  const loader = new MemoryLoader({
    en: {
      a: { hi: 'Hi <%1>', empty: '', total: 'Total %1', bold: new Typed('html', '<b>%1</b>') },
    },
    de: { a: { hi: 'Hallo <%1>' } },
  })

  it('still gives its HTML, its data and its locale, to any reader', () => {
    const catalog = new Catalog(loader)
    const paths = ['a.hi', 'a.empty', 'a.total', 'a.bold']
    for (const timeZone of ['UTC', 'UTC', 'Asia/Tokyo']) {
      const { t } = catalog.i18n('de', { timeZone })
      const texts = paths.map((path) => t(path, 1234))
      expect(texts).to.eql(['Hallo <1.234>', '', 'Total 1,234', '<b>1,234</b>'])
      expect([t('a.hi', true), t('a.bold', '<')]).to.eql(['Hallo <true>', '<b>&lt;</b>'])
    }
    const { t } = catalog.i18n('de')
    expect([t.a.hi.$html('&'), t.a.total.$locale]).to.eql(['Hallo &lt;&amp;&gt;', 'en'])
    expect([t.a.empty.$translated, t.a.total.$data()]).to.eql([true, 'Total %1'])
  })
})

describe('many readers', () => {
  const zones = Intl.supportedValuesOf('timeZone')

  it("get the same fluent object past the catalog's budget", async () => {
    const loader = new MemoryLoader({
      en: {
        name: 'Name',
        user: {
          at: 'At %1',
          cats: { one: 'A cat', other: '%1 cats' },
          bold: new Typed('html', '<b>%{.name}</b>'),
        },
        steps: ['One', 'Two'],
      },
    })
    const catalog = new Catalog(loader)
    const first = catalog.i18n('en', { timeZone: 'Asia/Tokyo' }).t
    for (const timeZone of zones.slice(0, 150)) catalog.i18n('en', { timeZone })
    const late = catalog.i18n(['fr', 'en'], { timeZone: 'Asia/Tokyo' }).t
    // Only a reader within the budget keeps its nodes.
    expect([first, late].map((t) => t.name === t.$get('name'))).to.eql([true, false])

    const probe = (t) => [
      [
        t.name(),
        t.user.at(new Date(0)),
        t.user.cats(2),
        t.user.cats.one(),
        t('user.bold'),
        t.steps.map(String),
      ],
      [
        t.user.length(),
        t.user.at.name(),
        t.nope.deep.$or('x'),
        t.user.at.call(null, 'A'),
        t.user.pipe,
      ],
      [
        Object.keys(t),
        Object.keys(t.user.cats),
        'at' in t.user,
        'no' in t.user,
        JSON.stringify(t),
        inspect(t.user),
      ],
      [t, t.user, t.name, t.steps].map((node) => ({}).toString.call(node)),
      [
        Object.freeze(t.user).at('B'),
        Object.keys(Object.freeze(t.user.cats)),
        { ...t.user }.at('C'),
      ],
    ]
    expect(probe(late)).to.eql(probe(first))
    expect(probe(late)[0][1]).to.equal('At 1970-01-01 09:00')
    loader.add('en', 'more', 'More')
    expect([late.more(), 'more' in late, (await late) === late]).to.eql(['More', true, true])
  })

  it('do not each hold the catalog, flat or nested @load', () => {
    const megabytes = runModule(`
      import { Catalog, MemoryLoader } from 't18n'
      const flat = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => ['k' + n, 'Text %1']))
      const catalog = new Catalog(new MemoryLoader({ en: { ...flat, nested: flat } }))
      const held = Intl.supportedValuesOf('timeZone').slice(0, 400).map((timeZone) => catalog.i18n('en', { timeZone }))
      for (const { t } of held) for (let n = 0; n < 300; n++) t['k' + n](1) + t.nested['k' + n](1)
      gc()
      console.log(process.memoryUsage().heapUsed / 1e6, held.length)`)
    expect(Number.parseFloat(megabytes)).to.be.below(60)
  })

  it('keep no old catalog alive through reloads @load', () => {
    const megabytes = runModule(`
      import { Catalog } from 't18n'
      const names = Array.from({ length: 60 }, (_, n) => 'k' + n)
      const load = () => ({ ...Object.fromEntries(names.map((name) => [name, 'Text'])), big: Array(250_000).fill('a') })
      const catalog = new Catalog({ available: () => ['en'], load })
      const zones = Intl.supportedValuesOf('timeZone')
      const { t } = catalog.i18n('en')
      for (const timeZone of zones.splice(0, 110)) catalog.i18n('en', { timeZone })
      for (const name of names) {
        t[name]() + catalog.i18n('en', { timeZone: zones.pop() }).t[name]()
        await catalog.reload()
      }
      gc()
      console.log(process.memoryUsage().heapUsed / 1e6, t.k0())`)
    // Each copy of the catalog is 2 MB.
    expect(Number.parseFloat(megabytes)).to.be.below(25)
  })

  it('need no WeakRef, which older edge runtimes lack', () => {
    const text = runModule(`
      delete globalThis.WeakRef
      const { I18n, MemoryLoader } = await import('t18n')
      const { t } = new I18n('en', new MemoryLoader({ en: { a: 'A' } }))
      console.log(Array.from({ length: 3000 }, () => t.a()).at(-1))`)
    expect(text).to.equal('A')
  })
})
