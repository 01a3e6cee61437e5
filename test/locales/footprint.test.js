import { expect } from 'chai'
import { build } from 'esbuild'
import { root, runApart } from './support.js'

describe('the footprint of t18n/locales', () => {
  it('includes no use of Intl and no header parser at an ordinary start', () => {
    const found = runApart(`
      import { createRequire } from 'node:module'
      const used = []
      globalThis.Intl = new Proxy(Intl, { get: (intl, name) => (used.push(name), intl[name]) })
      const { getLocale, localeChain, normalizeLocale } = await import('t18n/locales')
      getLocale('ru'), normalizeLocale('en_us')
      for (const code of ['ru', 'en']) localeChain([code], { available: ['en', 'ru'] })
      const atStart = [...used]
      getLocale('ru').pluralize(1)
      const required = Object.keys(createRequire(import.meta.url).cache)
      console.log(JSON.stringify([atStart, used.includes('PluralRules'), required]))`)
    expect(found).to.eql([[], true, []])
  })

  it('includes no call of Intl for numbers, plurals and dates made of parts already seen', () => {
    const calls = runApart(`
      let calls = 0
      const count = (prototype, name) => {
        const { get, value } = Object.getOwnPropertyDescriptor(prototype, name)
        Object.defineProperty(prototype, name, {
          get() { return calls++, get ? get.call(this) : value },
        })
      }
      count(Intl.NumberFormat.prototype, 'format')
      count(Intl.PluralRules.prototype, 'select')
      count(Intl.DateTimeFormat.prototype, 'format')
      count(Intl.DateTimeFormat.prototype, 'formatToParts')
      const { getLocale } = await import('t18n/locales')
      const ru = getLocale('ru')
      const use = (number, date) => {
        calls = 0
        ru.localize(number, { timeZone: 'Asia/Tokyo' }), ru.pluralize(Math.floor(number))
        ru.localize(new Date(date), 'full', { timeZone: 'Asia/Tokyo' })
        return calls > 0
      }
      console.log(JSON.stringify([
        use(12345.5, '2020-01-01T10:00:00Z'), use(12345345.5, '2020-01-01T10:00:30Z'),
      ]))`)
    expect(calls).to.eql([true, false])
  })

  it('stays flat in memory over many codes, chains and patterns @load', () => {
    const growth = runApart(
      `import { getLocale, localeChain } from 't18n/locales'
      const heapAfter = (from, to) => {
        for (let index = from; index < to; index++) {
          const code = 'de-x-' + index
          getLocale(code)
          localeChain([code], { available: ['de-AT'] })
          getLocale('en').localize('2020-01-01', '%Y ' + index)
        }
        gc()
        return process.memoryUsage().heapUsed
      }
      const before = heapAfter(0, 1000)
      console.log(heapAfter(1000, 9000) - before)`,
      { flags: ['--expose-gc'] },
    )
    expect(growth).to.be.below(500_000)
  })

  it('stays small for readers who differ in region and zone @load', () => {
    const growth = runApart(
      `import { getLocale } from 't18n/locales'
      const zones = Intl.supportedValuesOf('timeZone')
      const heap = () => (gc(), process.memoryUsage().heapUsed)
      const before = heap()
      const held = Array.from({ length: 1000 }, (_, index) => {
        const locale = getLocale(['en', 'es', 'de', 'fr'][index % 4] + '-' + (100 + (index >> 2)))
        locale.localize(index * 1234.5), locale.pluralize(index)
        locale.localize(new Date(index * 1e9), { timeZone: zones[index % zones.length] })
        return locale
      })
      console.log((heap() - before) / held.length)`,
      { flags: ['--expose-gc'] },
    )
    expect(growth).to.be.below(8000)
  })

  async function bundle(names) {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${names} } from 't18n/locales'`, resolveDir: root },
      bundle: true,
      format: 'esm',
      minify: true,
      write: false,
    })
    return outputFiles[0].text
  }

  it('leaves the header parser and defineLocale out of a bundle that does not use them', async () => {
    const lean = await bundle('getLocale, localeChain, normalizeLocale, T18nError')
    expect(lean).to.not.match(/quality|defineLocale/)
  })

  it('gives a browser bundle a working header parser when asked', async () => {
    const code = await bundle('parseAcceptLanguage')
    const { parseAcceptLanguage } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
    expect(code).to.include('quality').and.not.include('node:')
    expect(parseAcceptLanguage('fr;q=0.5, de')).to.eql(['de', 'fr'])
  })
})
