import { inspect } from 'node:util'
import { expect } from 'chai'
import fc from 'fast-check'
import { getLocale, normalizeLocale } from 't18n/locales'
import { reactive, ref } from 'vue'
import { cldr, everyLanguage, everyLocale, runApart } from './support.js'

describe('locale codes', () => {
  it('get their usual spelling', () => {
    const spellings = {
      EN: 'en',
      zh_tw: 'zh-TW',
      'sr-latn': 'sr-Latn',
      ZH_HANT_hk: 'zh-Hant-HK',
      es_419: 'es-419',
      'ca-ES-VALENCIA': 'ca-ES-valencia',
      'de-X-Formal': 'de-x-formal',
      'ar-u-nu-arab': 'ar-u-nu-arab',
      'zh-YUE': 'zh-yue',
      iw: 'iw',
      no: 'no',
      jp: 'jp',
    }
    for (const [code, usual] of Object.entries(spellings)) {
      expect(normalizeLocale(code)).to.equal(usual)
    }
    for (const code of everyLocale) expect(normalizeLocale(code.toUpperCase())).to.equal(code)
  })

  it('are read from POSIX and Android names', () => {
    const names = {
      'sr@latin': 'sr-Latn',
      'sr_RS.UTF-8@latin': 'sr-Latn-RS',
      'uz@cyrillic': 'uz-Cyrl',
      'zh@Hant': 'zh-Hant',
      'ca@valencia': 'ca-valencia',
      'ca_ES@valencia': 'ca-ES-valencia',
      'de@formal': 'de-formal',
      'sr@ijekavian': 'sr-ijekavsk',
      'sr@ijekavianlatin': 'sr-Latn-ijekavsk',
      'de_DE.UTF-8': 'de-DE',
      'de_DE.ISO-8859-15@euro': 'de-DE',
      'de_DE@euro': 'de-DE',
      'ja_JP.eucJP': 'ja-JP',
      'pt-rBR': 'pt-BR',
      'zh-rCN': 'zh-CN',
    }
    for (const [name, code] of Object.entries(names)) expect(normalizeLocale(name)).to.equal(code)
    const others = 'en.html it@home to@me me@gmail.com en. en@ @latin C.UTF-8 de.utf8.bak my-run'
    for (const text of others.split(' ')) expect(normalizeLocale(text), text).to.equal(undefined)
  })

  it('are told from other text', () => {
    const long = `en${'-abcde'.repeat(20)}`
    for (const text of ['', '*', 'e', 'config', '../x', 'en/us', 'en-', 'en\n', 'my-app', long]) {
      expect(normalizeLocale(text), text).to.equal(undefined)
    }
    for (const value of [undefined, null, 5, ['en']]) {
      expect(normalizeLocale(value)).to.equal(undefined)
    }
  })
})

describe('getLocale', () => {
  it('gives one object for every spelling', () => {
    const locale = getLocale('pt_br')
    expect(getLocale('PT-BR')).to.equal(locale)
    expect(getLocale(locale)).to.equal(locale)
    expect([locale.code, locale.language, `${locale}`]).to.eql(['pt-BR', 'pt', 'pt-BR'])
    expect(JSON.stringify({ locale })).to.equal('{"locale":"pt-BR"}')
  })

  it('works behind a Proxy, and shows only its code and language', () => {
    const ru = getLocale('ru-KZ')
    for (const proxy of [ref(ru).value, reactive({ ru }).ru, new Proxy(ru, {})]) {
      expect(proxy).to.not.equal(ru)
      expect([proxy.weekStart, proxy.pluralize(2), proxy.localize(0.5)]).to.eql([1, 'few', '0,5'])
      expect(getLocale(proxy).code).to.equal('ru-KZ')
      expect(proxy).to.eql(ru)
    }
    expect(inspect(ru)).to.equal("Locale { code: 'ru-KZ', language: 'ru' }")
    expect({ ...ru }).to.eql({ code: 'ru-KZ', language: 'ru' })
  })

  it('knows titles, directions and first weekdays', () => {
    const facts = (code) => {
      const { title, direction, weekStart, supported } = getLocale(code)
      return [title, direction, weekStart, supported]
    }
    expect(facts('ru')).to.eql(['Русский', 'ltr', 1, true])
    expect(facts('en-US')).to.eql(['American English', 'ltr', 7, true])
    expect(facts('ar')).to.eql(['العربية', 'rtl', 6, true])
    expect(facts('iw')).to.eql(['עברית', 'rtl', 7, true])
    expect(facts('ka')).to.eql(['ქართული', 'ltr', 1, true])
    expect(['az', 'az-Arab', 'dv'].map((code) => getLocale(code).direction)).to.eql([
      'ltr',
      'rtl',
      'rtl',
    ])
  })

  it('agrees with Intl on the direction of every language', () => {
    for (const code of everyLanguage) {
      const intl = new Intl.Locale(code)
      const { direction } = intl.getTextInfo?.() ?? intl.textInfo
      expect(getLocale(code).direction, code).to.equal(direction)
    }
  })

  it('knows directions and first weekdays where Intl has no week or text data', () => {
    const days = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun']
    const { firstDay } = cldr('weekData')
    const regions = Object.keys(firstDay).filter((region) => region.length === 2 && region !== 'AN')
    const found = runApart(`
      for (const name of ['weekInfo', 'getWeekInfo', 'textInfo', 'getTextInfo']) {
        delete Intl.Locale.prototype[name]
      }
      const { getLocale } = await import('t18n/locales')
      const starts = ${JSON.stringify(regions)}.map((region) => getLocale('en-' + region).weekStart)
      console.log(JSON.stringify([getLocale('he').direction, starts]))`)
    expect(found).to.eql(['rtl', regions.map((region) => days.indexOf(firstDay[region]) + 1)])
  })

  it('gives an unknown code English rules, whatever the machine speaks', () => {
    const found = runApart(
      `import { getLocale } from 't18n/locales'
      const jp = getLocale('jp')
      console.log(JSON.stringify([
        new Intl.NumberFormat().resolvedOptions().locale,
        jp.code, jp.title, jp.supported, jp.pluralize(21), jp.pluralize(2, 'ordinal'),
        jp.localize(1234.5), jp.localize('2011-12-01', 'full'), jp.localize('2011-12-01', '%A'),
        jp.localize('2011-12-01', 'human', { now: '2011-12-02' }),
      ]))`,
      { env: { LC_ALL: 'ru_RU.UTF-8' } },
    )
    expect(found).to.eql([
      ...['ru-RU', 'jp', 'jp', false, 'other', 'two'],
      ...['1,234.5', '1st of December, 2011', 'Thursday', 'yesterday'],
    ])
  })

  it('works for any code, however odd', () => {
    const refusedByIntl = fc.constantFrom('zh-yue', 'de-1996-1996', 'en-u-a', 'und', '__proto__')
    const shaped = fc.stringMatching(/^[a-z]{2,3}(-[a-z0-9]{1,5}){0,3}$/)
    fc.assert(
      fc.property(
        fc.oneof(refusedByIntl, shaped, fc.anything({ withNullPrototype: true })),
        (code) => {
          const locale = getLocale(code)
          expect(locale.title).to.be.a('string')
          expect(locale.direction).to.be.oneOf(['ltr', 'rtl'])
          expect(locale.weekStart).to.be.within(1, 7)
          expect(locale.pluralize(1)).to.be.oneOf(['one', 'other'])
          expect(locale.localize(5)).to.not.equal('')
          expect(locale.localize('2011-12-01', '%Y %^B')).to.match(/^2011 ./)
        },
      ),
      { seed: 1, numRuns: 150 },
    )
  })

  it('honours Unicode extensions', () => {
    expect(getLocale('ar-u-nu-arab').localize(12)).to.equal('١٢')
    expect(getLocale('th-u-ca-gregory').localize('2011-12-01')).to.equal('01/12/2011')
  })
})
