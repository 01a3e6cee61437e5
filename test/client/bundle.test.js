import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { parse } from 'parse5'
import { defineLocale, Filters, I18n, MemoryLoader, Typed } from 't18n'
import { fromBundle } from 't18n/client'
import * as extras from 't18n/client/extras'
import { I18n as BareI18n } from 't18n/runtime'
import { failure, reader, temporaryFilters } from '../support/catalogs.js'
import { clientOf, outcome } from './support.js'

const EN = `
brand: Acme
nav: { home: "%{.brand} home", about: About }
cart: { total: "Total: %{sum|currency:EUR}", secret: Hidden }
files: !!pl { 1: One file, n: "%1 files" }
steps: [First, Second]
status_open: Open
"Hello. Bye.": Hi
`
const DE =
  'brand: Akme\nnav: { home: "%{.brand} Start" }\ncart: { total: "Summe: %{sum|currency:EUR}" }'
const german = (options) => reader('de-CH', { en: EN, de: DE }, options).i18n
const bundleOf = (yaml, code = 'en') => reader(code, { [code]: yaml }).i18n.bundle()

describe('a bundle', () => {
  it('holds the keys named, what they refer to, and their fallback, and nothing else', () => {
    const bundle = german().bundle(['nav', 'cart.total'])
    const { t, locale } = clientOf(bundle, {})
    expect([t.nav.home(), t.nav.about(), t.cart.total({ sum: 5 })]).to.eql([
      'Akme Start',
      'About',
      'Summe: 5,00\u00a0€',
    ])
    expect([t.nav.home.$locale, t.nav.about.$locale, t.cart.secret()]).to.eql([
      'de',
      'en',
      'cart.[secret]',
    ])
    expect([`${locale}`, locale.title, locale.direction]).to.eql(['de', 'Deutsch', 'ltr'])
    expect(JSON.stringify(bundle)).not.to.match(/Hidden|Acme|files|Total/)
    expect(bundle).to.eql(JSON.parse(JSON.stringify(bundle)))
  })

  it('settles the time zone and the region', () => {
    const { l, t } = clientOf(german({ timeZone: 'Asia/Tokyo', regional: true }).bundle(), {})
    expect([l(new Date(0), 'time'), l(12345.5), t.files(1200)]).to.eql([
      '09:00',
      (12345.5).toLocaleString('de-CH'),
      '1,200 files',
    ])
    expect(german().bundle([]).timeZone).to.equal(
      new Intl.DateTimeFormat().resolvedOptions().timeZone,
    )
  })

  it('gives the same fluent object', () => {
    const { t } = clientOf(german().bundle(), {})
    expect([
      t('Hello. Bye.'),
      t(['nav', 'about']),
      t.$get('steps.1')(),
      t('status', { context: 'open' }),
    ]).to.eql(['Hi', 'About', 'Second', 'Open'])
    expect([t.steps.map(String), Object.keys(t.nav), 'home' in t.nav, 'no' in t.nav]).to.eql([
      ['First', 'Second'],
      ['home', 'about'],
      true,
      false,
    ])
    expect([t.nope.deep(), t.nav.name(), t.x.$or('%1 %{a} 5%%', 1200, { a: '<' })]).to.eql([
      '[nope.deep]',
      'nav.[name]',
      '1.200 < 5%',
    ])
    expect([t.files.apply(null, [1]), t.then, t.nav.pipe, t.nav === t.$get('nav')]).to.eql([
      'One file',
      undefined,
      undefined,
      true,
    ])
    const told = clientOf(german().bundle(), { onMissing: ({ kind, path }) => `${kind} ${path}` }).t
    expect([told.a.b(), told.cart.total()]).to.eql([
      'translation a.b',
      'Summe: placeholder cart.total',
    ])
  })

  it('has the forms of a plural that only a fallback locale has, and does not list them', () => {
    const en = 'days: { one: a day, other: "%{count} days" }\nhours: { one: an hour, other: hours }'
    const server = reader('ja', { en, ja: 'days: { other: "%{count}日" }\nhours: 時間' }).i18n
    const read = ({ t }) => [t('days.one'), t.hours.one(), t.days(1), t.days.$keys, t.hours.$keys]
    expect(read(server)).to.eql(['a day', 'an hour', '1日', ['other'], []])
    expect(read(clientOf(server.bundle()))).to.eql(read(server))
    expect(read(clientOf(server.bundle(['days', 'hours'])))).to.eql(read(server))
  })

  it('carries a word for yes that has a comma', () => {
    const { t } = clientOf(bundleOf('"yes": Yes, please\na: "%{1|yesno}"'))
    expect([t.a(true), t.a(false)]).to.eql(['Yes, please', 'No'])
  })

  it('is safe to write into a <script>', () => {
    const text = '</script><!-- <script> \ue000 \u2028'
    const loader = new MemoryLoader().add('en', ['<a>'], text).add('en', '__proto__.b', 'B')
    const page = `<script>bundle = ${JSON.stringify(new I18n('en', loader).bundle())}</script>`
    const [script, ...others] = parse(page).childNodes[0].childNodes[0].childNodes
    expect(others).to.eql([])
    const { t } = fromBundle(runInNewContext(script.childNodes[0].value))
    expect([t['<a>'](), t('__proto__.b')]).to.eql([text, 'B'])
  })

  it('opens in format 1, and refuses another', () => {
    // What version 1 looks like in people's pages and caches. Never write it again.
    const bundle = JSON.parse(
      readFileSync(new URL('fixtures/bundle-1.json', import.meta.url), 'utf8'),
    )
    const { t, l } = fromBundle(bundle, extras)
    expect([t.files(22), t.files(1.5), t.she('f', { name: 'аня' }), t.english(1200)]).to.eql([
      '22 файла',
      '1,5 файлов',
      'Она: АНЯ и Acme',
      '1,200 left',
    ])
    expect([t.link({ url: 'javascript:x', title: '<' }), t.hours({ count: 4.8 })]).to.eql([
      '<p><a href="#">&lt;</a> &copy;</p>',
      '5 часов',
    ])
    expect(t.terms.$parts()).to.eql([
      'Читать ',
      { tag: 'link', attributes: {}, children: ['условия'] },
    ])
    expect([t.list.$data(), l('2024-03-04', 'date'), l(new Date(0), 'time')]).to.eql([
      [1, null, 'а'],
      '04.03.2024',
      '03:00',
    ])
    expect(outcome(() => fromBundle({ ...bundle, version: 2 }))).to.equal('UNSUPPORTED_VERSION')
  })

  it('opens in format 1.1, whose additions a client of format 1 passes over', () => {
    // Never write it again.
    const { fa, de } = JSON.parse(
      readFileSync(new URL('fixtures/bundle-1.1.json', import.meta.url), 'utf8'),
    )
    const { t, l } = fromBundle(fa)
    expect([t('days.one'), t.dir({ d: null }), t.dir(), t.hi({ name: 'A' })]).to.eql([
      'a day',
      'N',
      'U',
      '\u2068A\u2069!',
    ])
    expect([t.nope.$or('%1', 'x'), t.nope()]).to.eql([
      '\u2068x\u2069',
      '<span style="color: red">[nope]</span>',
    ])
    const [day, now] = [new Date('2024-03-04T12:00Z'), new Date('2024-03-04T14:00Z')]
    expect([l(-1234.5), l(day, 'long'), l(day, 'human', { now })]).to.eql([
      '\u200e−۱٬۲۳۴٫۵',
      '۱۴ اسفند ۱۴۰۲',
      '۲ ساعت پیش',
    ])
    const german = fromBundle(de)
    expect([german.t.cars({ n: 2 }, 1), german.l(day, 'full')]).to.eql([
      '2 Autos ',
      '4. März 2024 um 15:30',
    ])
  })

  it('says what to import', () => {
    const rows = [
      ['a: "%{1|title}"', 'pipes.title'],
      ['a: "%{1|datetime:%Y}"', 'formats'],
      ['a: { one: "%{count|number:1}", other: b }', 'advanced'],
    ]
    for (const [yaml, need] of rows) {
      expect(() => fromBundle(bundleOf(yaml))).to.throw(
        `Pass { ${need} } from 't18n/client/extras'`,
      )
    }
    expect(() => fromBundle(bundleOf('a: b')).l(new Date(), '%Y')).to.throw('{ formats }')
  })

  it('stops references that go on and on', () => {
    const { t } = clientOf(bundleOf('a: "%{.b}"\nb: "%{.a}"'))
    expect(outcome(t.a)).to.equal('REFERENCE_CYCLE')
  })

  describe("and the application's own code", () => {
    const add = temporaryFilters()

    it('runs active filters, functions and pipes in the page', () => {
      const filter = add('shout', (text) => `${text}!`)
      Filters.addPipe('twice_over', (value, mark, { locale }) => value + mark + value + locale.code)
      Filters.addFunction('second', (choices) => choices[1])
      const bundle = bundleOf(
        'n: N\na: !!shout "%1 %{.n}"\nb: "%{1|twice_over:-} %{second(x|y)}"\nc: "%{1|twice_over:+}"',
      )
      const pipes = { twice_over: extras.addedPipe('twice_over') }
      const { t } = clientOf(bundle, { pipes, filters: extras.filters })
      expect([t.a('<'), t.a.$html('<'), t.b('q'), t.c('q')]).to.eql([
        '< N!',
        '&lt; N!',
        'q-qen y',
        'q+qen',
      ])
      Filters.delete(filter)
      expect(outcome(t.a)).to.equal('MISSING_FEATURE')
    })

    it('follows a plural rule of defineLocale', () => {
      defineLocale('qpb', { pluralize: (n) => (n < 6 ? 'few' : 'many') })
      const { t } = clientOf(bundleOf('a: { few: F, many: M }', 'qpb'))
      expect([t.a(5), t.a(6)]).to.eql(['F', 'M'])
    })

    it('refuses, by name, what it cannot carry', () => {
      add('when', () => new Date(), { passive: true })
      add('when', String)
      const i18n = new I18n('en', new MemoryLoader({ en: { a: { b: new Typed('when', 'x') } } }))
      expect(failure('NOT_BUNDLEABLE', () => i18n.bundle()).message).to.include('"a.b"')
      expect(failure('NOT_BUNDLEABLE', () => german().bundle(['nav.hom'])).message).to.include(
        '"nav.hom"',
      )
      failure('INVALID_OPTION', () => german().bundle([{}]))
      failure('NOT_BUNDLEABLE', () => new BareI18n('en').bundle())
    })
  })
})
