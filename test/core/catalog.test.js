import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as tick } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { Catalog, I18n, MemoryLoader, Typed } from 't18n'
import { failure, runModule } from '../support/catalogs.js'
import { folder } from '../support/folders.js'

/** A loader over `trees` that records its loads. An Error in a tree's place is thrown. */
function spy(trees, later = false) {
  const deliver = (read) => (later ? tick().then(read) : read())
  const loader = {
    loads: [],
    available: () => deliver(() => Object.keys(trees)),
    load: (code) =>
      deliver(() => {
        loader.loads.push(code)
        if (trees[code] instanceof Error) throw trees[code]
        return structuredClone(trees[code])
      }),
    watch(onChange) {
      loader.change = onChange
      return () => delete loader.change
    },
  }
  return loader
}

const rejection = (promise) =>
  promise.then(
    () => expect.fail('expected a rejection'),
    (error) => error,
  )

describe('Catalog', () => {
  it('takes a path, a file URL, a loader or an array of them', () => {
    const dir = folder({ 'en.yml': 'a: A' })
    for (const places of [dir, pathToFileURL(dir), spy({ en: { a: 'A' } }), [folder(), dir]]) {
      expect(new Catalog(places).i18n('en').t.a()).to.equal('A')
    }
  })

  it('reads only the locales that it needs, once, by the names of the loader', () => {
    const loader = spy({ en: {}, pt_br: { a: 'A' }, de: {} })
    const catalog = new Catalog(loader)
    expect(catalog.availableLocales.map(String)).to.eql(['en', 'pt-BR', 'de'])
    expect([catalog.i18n('pt-BR').t.a(), catalog.i18n(['fr', 'pt']).t.a()]).to.eql(['A', 'A'])
    expect(loader.loads).to.eql(['pt_br', 'en'])
  })

  it('caches an I18n for each list and zone', () => {
    const catalog = new Catalog(spy({ en: {} }), { timeZone: 'UTC' })
    expect(catalog.i18n('en'))
      .to.be.instanceOf(I18n)
      .and.equal(catalog.i18n(['en']))
    const [{ l }, tokyo] = [catalog.i18n('en'), catalog.i18n('en', { timeZone: 'Asia/Tokyo' })]
    const date = new Date(0)
    expect([
      l(date, 'time'),
      tokyo.l(date, 'time'),
      tokyo.l(date, 'time', { seconds: true }),
      tokyo.l(date, { timeZone: 'UTC' }),
    ]).to.eql(['00:00', '09:00', '09:00:00', '1970-01-01 00:00'])
  })

  it('keeps memory flat over 50,000 different readers @load', () => {
    const grown = runModule(`
      import { Catalog, MemoryLoader } from 't18n'
      const catalog = new Catalog(new MemoryLoader({ en: { a: 'x' } }))
      const heap = (from, to) => {
        for (let i = from; i < to; i++) catalog.i18n(['de-v' + (10_000 + i), 'en']).t.a()
        return gc(), process.memoryUsage().heapUsed
      }
      console.log(-heap(0, 5000) + heap(5000, 50_000))`)
    expect(Number(grown)).to.be.below(2e6)
  })

  it('skips absent and malformed locales', () => {
    expect(
      new Catalog(spy({ en: {}, de: {} })).i18n([undefined, '../x', 'de']).locale.code,
    ).to.equal('de')
  })

  describe('with an asynchronous loader', () => {
    it('names load until the locale is there', async () => {
      const loader = spy({ en: { a: 'A' }, de: { a: 'D' } }, true)
      const catalog = new Catalog(loader)
      expect(failure('NOT_LOADED', () => catalog.i18n('en')).message).to.include('catalog.load')
      const [first, second] = await Promise.all([catalog.load('en'), catalog.load('en')])
      expect([first.t.a(), first === second, first === catalog.i18n('en'), loader.loads]).to.eql([
        'A',
        true,
        true,
        ['en'],
      ])
      failure('NOT_LOADED', () => catalog.i18n('de'))
    })

    it('keeps a held t working while a change calls for more to be loaded', async () => {
      const memory = new MemoryLoader({ en: { a: 'A' } })
      const extensions = spy({ de: { b: 'B' } }, true)
      const { t } = await new Catalog(memory, { extensions }).load('de')
      memory.add('de', 'a', 'D')
      expect(t.a()).to.equal('A')
      while (t.a() === 'A') await tick()
      expect([t.a(), t.b()]).to.eql(['D', 'B'])
    })

    it('passes a failure on, and tries again', async () => {
      const trees = { en: new Error('down') }
      const catalog = new Catalog(spy(trees, true))
      expect((await rejection(catalog.load('en'))).message).to.equal('down')
      trees.en = { a: 'A' }
      expect((await catalog.load('en')).t.a()).to.equal('A')
    })
  })

  for (const later of [false, true]) {
    describe(`reloading ${later ? 'an asynchronous' : 'a synchronous'} loader`, () => {
      it('shows changed, new and removed keys and locales through a held t', async () => {
        const trees = { en: { a: 'A', gone: 'G' }, de: {} }
        const loader = spy(trees, later)
        const catalog = new Catalog(loader)
        const i18n = await catalog.load('fr')
        const { t } = i18n
        expect([t.a(), t('gone'), t.b()]).to.eql(['A', 'G', '[b]'])
        Object.assign(trees, { en: { a: 'A2' }, fr: { b: 'F' } })
        await catalog.reload()
        expect(['b' in t, 'gone' in t]).to.eql([true, false])
        expect([t.a(), t('gone'), t.b(), i18n.locale.code]).to.eql(['A2', '[gone]', 'F', 'fr'])
        expect(loader.loads).not.to.include('de')
      })

      it('swaps whole or not at all', async () => {
        const trees = { en: { a: 'A' }, de: { b: 'B' } }
        const catalog = new Catalog(spy(trees, later))
        const { t } = await catalog.load('de')
        Object.assign(trees, { en: { a: 'A2' }, de: new Error('broken') })
        expect((await rejection(catalog.reload())).message).to.equal('broken')
        expect([t.a(), t.b()]).to.eql(['A', 'B'])
        trees.de = { b: 'B2' }
        await catalog.reload()
        expect([t.a(), t.b()]).to.eql(['A2', 'B2'])
      })

      it('watches: reports a failure, keeps even a locale not yet used, and stops', async () => {
        const trees = { en: { a: 'A' }, de: { a: 'D' } }
        const loader = spy(trees, later)
        const events = []
        const catalog = new Catalog(loader, { onWarning: ({ code }) => events.push(code) })
        const stop = catalog.watch(() => events.push('reloaded'))
        while (loader.loads.length < 2) await tick()
        trees.de = new Error('broken')
        await loader.change()
        expect(catalog.i18n('de').t.a()).to.equal('D')
        trees.de = { a: 'D2' }
        await loader.change()
        expect([catalog.i18n('de').t.a(), events]).to.eql(['D2', ['RELOAD_FAILED', 'reloaded']])
        stop()
        expect(loader.change).to.equal(undefined)
      })
    })
  }

  it('shows new keys of the short form to Object.keys and in, and through a frozen t', async () => {
    const trees = { en: { a: 'A' } }
    const { t, catalog } = new I18n('en', spy(trees))
    trees.en = { b: 'B' }
    await catalog.reload()
    expect(['a' in t, Object.keys(t).includes('b')]).to.eql([false, true])
    Object.freeze(t)
    trees.en = { c: 'C' }
    await catalog.reload()
    expect([t.b(), t.c()]).to.eql(['[b]', 'C'])
  })

  it('gives l its options after a null format', () => {
    expect(new I18n('en').l(5, null, { currency: 'EUR' })).to.equal('€5.00')
  })

  it('refuses a Date in a MemoryLoader, which would lose it', () => {
    const error = failure('INVALID_TRANSLATIONS', () => new MemoryLoader({ en: { a: new Date() } }))
    expect(error.message).to.include('"a" is a Date')
  })

  it('shows each change through keys that are read very often, after a collection too', () => {
    const texts = runModule(`
      import { Filters, I18n, MemoryLoader } from 't18n'
      const loader = new MemoryLoader({ en: { a: { b: 'B' }, c: 'C' } })
      const { t } = new I18n('en', loader)
      const changes = [
        () => loader.add('en', 'a.b', 'B2'),
        () => Filters.add(String, (text) => text + '!'),
        () => loader.remove('en', 'c'),
      ]
      for (const change of changes) {
        for (let i = 0; i < 3000; i++) t.a.b() + t.c()
        const isPlain = 'value' in Object.getOwnPropertyDescriptor(t, 'a')
        await new Promise(setImmediate)
        gc()
        change()
        console.log(isPlain, t.a.b(), t.c())
      }`)
    expect(texts).to.equal('true B2 C\ntrue B2! C!\ntrue B2! [c]')
  })

  it('reloads a t that has left the cache', async () => {
    const dir = folder({ 'en.yml': 'a: A' })
    const catalog = new Catalog(dir)
    const { t } = catalog.i18n('en')
    t.a()
    for (let n = 1000; n < 1600; n++) catalog.i18n(`en-v${n}`)
    writeFileSync(join(dir, 'en.yml'), 'a: A2\nb: B')
    await catalog.reload()
    expect([t.b(), t.a()]).to.eql(['B', 'A2'])
  })

  describe('refuses', () => {
    const options = [
      [{ defaultLocal: 'en' }, 'no option "defaultLocal"'],
      [{ defaultLocale: '../x' }, '"defaultLocale" must be a locale code'],
      [{ timeZone: 'Mars/Base' }, 'Mars/Base'],
      [{ onMissing: 'warn' }, "'throw' or a function"],
      [{ onWarning: true }, 'a function'],
      [{ filters: { on: ['nope'] } }, '"nope"'],
      [{ filters: ['markdown'] }, '{ on, off }'],
      [{ secondLanguages: { kk: 5 } }, 'secondLanguages'],
      [{ extensions: [{}] }, 'must be a loader'],
      ['de', 'must be an object'],
    ]
    for (const [bad, cause] of options) {
      it(`the options ${JSON.stringify(bad)}`, () => {
        expect(failure('INVALID_OPTION', () => new Catalog([], bad)).message).to.include(cause)
      })
    }

    it('bad locales and zones', () => {
      failure('INVALID_OPTION', () => new I18n(5))
      failure('INVALID_OPTION', () => new Catalog().i18n('en', { timeZone: 'Mars/Base' }))
    })

    it('what a loader must not give', () => {
      failure('INVALID_LOADER', () => new I18n('en', { available: () => 'en', load: () => ({}) }))
      failure('INVALID_LOADER', () => new I18n('en', spy({ '../x': {} })))
      expect(
        failure('INVALID_LOADER', () => new I18n('en', spy({ en: 'text' }))).message,
      ).to.include('load("en")')
    })
  })
})

describe('MemoryLoader', () => {
  it('adds and removes keys and locales, at once', () => {
    const source = { en: { a: { b: 'B' } } }
    const loader = new MemoryLoader(source)
    const { t } = new I18n('de', loader)
    loader.add('en', 'a.c', new Typed('pl', { n: '%1 c' }))
    expect([t.a.b(), t.a.c(2)]).to.eql(['B', '2 c'])
    loader.add('de', { a: { b: 'D' } }).add('de', ['x.y'], 'Z')
    expect([t.a.b(), t['x.y']()]).to.eql(['D', 'Z'])
    loader.remove('de').remove('en', 'a.c')
    expect([t.a.b(), t.a.c(), source]).to.eql(['B', 'a.[c]', { en: { a: { b: 'B' } } }])
  })

  it('keeps __proto__ as data', () => {
    const loader = new MemoryLoader()
      .add('en', 'a.__proto__.x', 'X')
      .add('en', JSON.parse('{"__proto__":{"x":"Y"}}'))
    const { t } = new I18n('en', loader.remove('en', 'constructor.prototype.toString'))
    expect([t('a.__proto__.x'), t('__proto__.x'), {}.x, String({})]).to.eql([
      'X',
      'Y',
      undefined,
      '[object Object]',
    ])
  })

  it('refuses what is no tree', () => {
    const circle = {}
    circle.self = circle
    for (const bad of [
      { en: circle },
      { en: { a: () => {} } },
      { en: 'text' },
      { 'not a code': {} },
    ]) {
      failure('INVALID_TRANSLATIONS', () => new MemoryLoader(bad))
    }
  })
})
