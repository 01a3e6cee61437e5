import { expect } from 'chai'
import { Catalog, getLocale, I18n, MemoryLoader, Typed } from 't18n'
import { reader, runModule, translate } from '../support/catalogs.js'

const message = (m, code = 'en') => new I18n(code, new MemoryLoader({ [code]: { m } })).t.m

describe('the right text', () => {
  const hours = (pipe, ...forms) =>
    Object.fromEntries(
      forms.map((form) => form.split(':')).map(([key, word]) => [key, `%{count|${pipe}} ${word}`]),
    )
  const english = (pipe) => hours(pipe, 'one:hour', 'other:hours')
  const russian = (pipe) => hours(pipe, 'one:час', 'few:часа', 'many:часов', 'other:часа')
  const markdown = (text) => new Typed('markdown_inline', text)

  const rows = [
    ['%100 güvenli', [...'abcdefghijk'], '%100 güvenli', 'tr'],
    [english('number:0'), [{ count: 1.2 }], '1 hour'],
    [english('number:1'), [1], '1.0 hours'],
    [{ ...english('number:1'), one: 'An hour' }, [1], 'An hour'],
    [russian('number:0'), [4.8], '5 часов', 'ru'],
    [russian('number:compact'), [1021], '1\u00a0тыс. часов', 'ru'],
    [russian('number:compact'), [2_000_002], '2\u00a0млн часов', 'ru'],
    [english('number:percent'), [0.01], '1% hour'],
    [markdown('2~3일, 5~7일 ~~a~~ ~b~'), [], '2~3일, 5~7일 <del>a</del> <del>b</del>'],
    [markdown('%1~%2일, %1~%2일'), [2, 3], '2~3일, 2~3일'],
    [markdown('**20%**를 **%1%**를'), [5], '<strong>20%</strong>를 <strong>5%</strong>를'],
    [markdown('は**「A」**です'), [], 'は<strong>「A」</strong>です'],
    [
      markdown('https://example.com，然后'),
      [],
      '<a href="https://example.com">https://example.com</a>，然后',
    ],
    [
      markdown('见https://example.com了解'),
      [],
      '见<a href="https://example.com">https://example.com</a>了解',
    ],
    [
      markdown('https://example.com/C言語 a'),
      [],
      '<a href="https://example.com/C%E8%A8%80%E8%AA%9E">https://example.com/C言語</a> a',
    ],
    ['%{n|currency}', [{ n: 5, currency: 'JPY' }], '¥5'],
    ['%{n|currency:USD}', [{ n: '12345678901234567.89' }], '$12,345,678,901,234,567.89'],
    ['%{1|title}', ['ijsland'], 'IJsland', 'nl'],
    ['%{1|title}', ['άλφα'], 'Άλφα', 'el'],
    [
      new Typed('html', '<i data-metadata="%1" data-src="%1">'),
      ['Data: 5 rows'],
      '<i data-metadata="Data: 5 rows" data-src="#">',
    ],
    [
      new Typed('html', '<a href="/s?q=%{1|url}">'),
      ['a&b #c\ud800'],
      '<a href="/s?q=a%26b%20%23c%EF%BF%BD">',
    ],
    ['%{year|raw} %{year|url}', [{ year: 2024 }], '2024 2024'],
  ]
  for (const [source, args, expected, code] of rows) {
    it(expected, () => expect(message(source, code)(...args)).to.equal(expected))
  }

  it('finds the file of a POSIX name, also from LANG', () => {
    const yamls = { en: 'a: A', 'sr@latin': 'a: S', 'ca@valencia': 'a: V' }
    expect(['sr@latin', 'ca@valencia'].map((code) => reader(code, yamls).t.a())).to.eql(['S', 'V'])
    const env = { LANGUAGE: '', LC_ALL: '', LC_MESSAGES: '', LANG: 'ca_ES.UTF-8@valencia' }
    const codes = runModule("console.log((await import('t18n')).systemLocales().join())", env)
    expect(reader(codes, { ...yamls, ca: 'a: C' }).t.a()).to.equal('V')
  })

  it('keeps a Unicode extension', () => {
    for (const code of ['th-u-ca-gregory', 'ar-EG-u-nu-latn']) {
      const withFiles = reader(code, { [code.slice(0, 2)]: 'a: A' })
      for (const { l } of [new I18n(code), withFiles]) {
        expect(l('2024-03-04')).to.equal(getLocale(code).localize('2024-03-04'))
      }
    }
  })

  it("formats a timestamp in the reader's zone", () => {
    expect(new I18n('de', [], { timeZone: 'Asia/Tokyo' }).l(0, { timeStyle: 'short' })).to.equal(
      '09:00',
    )
  })
})

describe('the option regional', () => {
  const regional = (asked, yamls) => reader(asked, yamls, { regional: true })

  it('formats by the region asked for, in l and in messages of that language', () => {
    const { i18n, l, t } = regional('es-MX', {
      es: 'a: "%1"\nb: "%{1|number}"',
      en: 'c: "%{1|number:compact}"',
    })
    expect([l(12345.5), t.a(12345.5), t('b', 12345.5), t.c(12345)]).to.eql([
      '12,345.5',
      '12,345.5',
      '12,345.5',
      '12K',
    ])
    expect([i18n.locale.code, i18n.formats.code]).to.eql(['es', 'es-MX'])
    expect(regional('en-GB', { 'en-US': 'a: A' }).l('2024-03-04')).to.equal('04/03/2024')
    expect(reader('es-MX', { es: 'a: A' }).l(12345.5)).to.equal('12.345,5')
  })

  it('takes no region from another language or script, nor one that has no conventions', () => {
    const codeOf = (asked, file) => regional(asked, { [file]: 'a: A' }).i18n.formats.code
    expect([codeOf('de-CH', 'en'), codeOf('zh-TW', 'zh'), codeOf('de-QQ', 'de')]).to.eql([
      'en',
      'zh',
      'de',
    ])
  })

  it('equals Intl for 48 pairs of language and region', () => {
    const regions = {
      en: 'GB AU IN ZA CA IE NZ SG',
      es: 'MX AR CO CL US PE UY',
      de: 'AT CH LI LU',
      fr: 'CA CH BE LU MA',
      pt: 'PT AO MZ',
      ar: 'EG MA SA AE DZ',
      nl: 'BE SR',
      it: 'CH SM',
      sv: 'FI',
      ru: 'UA KZ',
      bn: 'IN',
      ur: 'IN',
      ms: 'BN ID',
      sw: 'KE CD',
      ta: 'MY LK',
      el: 'CY',
    }
    const loader = new MemoryLoader(
      Object.fromEntries(Object.keys(regions).map((code) => [code, { a: '%1' }])),
    )
    const catalog = new Catalog(loader, { regional: true, timeZone: 'UTC' })
    const pairs = Object.entries(regions).flatMap(([code, list]) =>
      list.split(' ').map((region) => `${code}-${region}`),
    )
    expect(pairs).to.have.length(48)
    for (const code of pairs) {
      const { t, l } = catalog.i18n(code)
      const money = { style: 'currency', currency: 'USD' }
      expect([t.a(1234567.5), l(5, money), l('2024-03-04', 'medium')], code).to.eql([
        (1234567.5).toLocaleString(code),
        (5).toLocaleString(code, money),
        new Date('2024-03-04')
          .toLocaleDateString(code, { dateStyle: 'medium', timeZone: 'UTC' })
          .replaceAll('\u202f', ' '),
      ])
    }
  })
})

describe("the option empty: 'missing'", () => {
  const yamls = {
    en: 'a: A\nb: B\nf: { one: One, other: Many }\ng: { one: One, other: Many }\nl: [x, y]',
    ru: 'a: ""\nb: !!markdown ""\nf: { one: Один, few: "", other: Много }\ng: { one: Один, other: "" }\nl: ["", у]',
  }

  it('lets a blank fall back, as a message or as a form', () => {
    const { t } = reader('ru', yamls, { empty: 'missing' })
    expect([t.a(), t.b(), t.f(1), t.f(2), t.g(5), t.l.$data()]).to.eql([
      'A',
      'B',
      'Один',
      'Много',
      'Many',
      ['', 'у'],
    ])
  })

  it('is off by default', () => {
    const { t } = reader('ru', yamls)
    expect([t.a(), t.f(2)]).to.eql(['', ''])
  })
})

describe('names that libraries probe', () => {
  it('are undefined unless the catalog has them', () => {
    const t = translate('a: { b: B }\nplumbing: { pipe: Pipe }')
    for (const node of [t, t.a, t.a.b, t.nope]) {
      expect([node.pipe, node.__v_isRef, node._isMockFunction, node.asymmetricMatch]).to.eql(
        Array(4).fill(undefined),
      )
    }
    expect([t.plumbing.pipe(), t('a.pipe')]).to.eql(['Pipe', 'a.[pipe]'])
  })
})
