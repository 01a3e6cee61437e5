import { gzipSync } from 'node:zlib'
import { expect } from 'chai'
import fc from 'fast-check'
import { everyLocale, importSource } from './support.js'

const { ALL_KINDS, createLocalizer, defineLocale, describeFormats, getLocale } =
  await importSource(`
  export * from './index.js'
  export * from './portable/describe.js'
  export * from './portable/localize.js'
  export * from './portable/localizer.js'`)

const portableLocalizer = (formats, zone, full) => createLocalizer(formats, zone, ALL_KINDS, full)
const formatsOf = (code) => JSON.parse(JSON.stringify(describeFormats(getLocale(code))))
const clientOf = (code, zone = 'UTC', full = undefined) =>
  portableLocalizer(formatsOf(code), zone, full)
const gzipped = (text) => gzipSync(text, { level: 9 }).length
const twelve = (prefix) => Array.from({ length: 12 }, (_, index) => prefix + (index + 1))

const noon = new Date('2011-12-01T12:00Z')
const NAMES = ['standard', 'full', 'date', 'time', 'short', 'medium', 'long', 'month', 'human']
const some = (shape) => fc.record(shape, { requiredKeys: [] })
const zones = fc.constantFrom(
  ...['UTC', 'Europe/Berlin', 'America/St_Johns', 'Asia/Kathmandu', 'Pacific/Kiritimati'],
  ...['Africa/Monrovia', 'America/Los_Angeles', undefined],
)
const between = (from, to) => fc.integer({ min: Date.parse(from), max: Date.parse(to) })
const times = fc.oneof({ arbitrary: between('2023', '2026'), weight: 4 }, between('0001', '4000'))
const spellings = fc.constantFrom(
  (time) => new Date(time),
  (time) => new Date(time).toISOString(),
  (time) => new Date(time).toISOString().slice(0, 10),
  (time) => `${new Date(time).toISOString().slice(0, 16)}+05:30`,
)
const namedDates = fc
  .tuple(
    times,
    spellings,
    fc.constantFrom(undefined, ...NAMES),
    some({ time: fc.boolean(), year: fc.boolean(), seconds: fc.boolean(), timeZone: zones }),
    fc.oneof(...[1e5, 1e8, 8e8].map((max) => fc.integer({ min: -max, max }))),
    fc.oneof(spellings, fc.constant(Number)),
  )
  .map(([time, spell, format, options, distance, spellNow]) => [
    spell(time),
    format,
    { ...options, now: spellNow(time + distance) },
  ])
const intlDates = fc
  .tuple(
    times,
    spellings,
    fc.constantFrom(
      { dateStyle: 'full', timeStyle: 'short', hour12: true },
      { weekday: 'long' },
      { dateStyle: undefined },
      { year: 'numeric', month: 'short' },
      { year: '2-digit' },
      { numberingSystem: 'arab' },
      { calendar: 'japanese' },
    ),
  )
  .map(([time, spell, options]) => [spell(time), options])
const numbers = fc
  .tuple(
    fc.oneof(
      fc.double(),
      fc.integer().map((cents) => cents / 100),
      fc.bigInt(),
      fc.constantFrom(-0, 0, '1234.50', '-12345678901234567890.12'),
    ),
    fc.constantFrom(
      [],
      ['standard'],
      ['percent'],
      ['currency', { currency: 'JPY' }],
      ['unit', { unit: 'day', unitDisplay: 'long' }],
      [{ currency: 'USD', currencyDisplay: 'name' }],
      [{ notation: 'compact' }],
      [{ notation: 'scientific' }],
      [{ useGrouping: false, minimumFractionDigits: 2 }],
    ),
  )
  .map(([value, rest]) => [value, ...rest])
const calls = fc.sample(
  fc.oneof({ arbitrary: namedDates, weight: 4 }, intlDates, numbers, numbers),
  {
    seed: 13,
    numRuns: 3000,
    unbiased: true,
  },
)

function expectSameText(code, zone, list) {
  const l = portableLocalizer(formatsOf(code), zone)
  for (const [value, format, options] of list) {
    const server = getLocale(code).localize(value, format, {
      ...options,
      timeZone: options?.timeZone ?? zone,
    })
    const client = l(value, format, options)
    if (client === server) continue
    expect(client, `${code} ${zone} ${value} ${JSON.stringify([format, options])}`).to.equal(server)
  }
}

describe('the portable l', () => {
  it("gives the server's text in locales with conventions of their own", () => {
    const codes = ['en', 'en-US', 'fr', 'th', 'el', 'fa', 'ar-EG', 'jp', 'th-u-ca-gregory']
    const readers = fc.sample(zones, { seed: 2, numRuns: codes.length })
    codes.forEach((code, at) => {
      expectSameText(code, readers[at], calls.slice(at * 300, at * 300 + 300))
    })
  })

  it("gives the server's text across CLDR's locales @load", () => {
    const codes = everyLocale.filter((_, index) => index % 7 === 0)
    const readers = fc.sample(zones, { seed: 3, numRuns: codes.length })
    expect(codes.length).to.be.above(50)
    codes.forEach((code, at) => {
      expectSameText(code, readers[at], calls.slice(at * 15, at * 15 + 15))
    })
  })

  it("carries defineLocale's names, patterns and number formats", () => {
    defineLocale('de-x-names', { months: twelve('M'), standaloneMonths: twelve('S') })
    defineLocale('es-x-parts', {
      weekdays: [...'ABCDEFG'],
      daySuffix: (day) => (day % 2 ? 'º' : ''),
      formats: {
        date: '%e/%-m/%y',
        longDate: '%A %o %^b %Y',
        time: '%l.%M %P',
        short: '%D %T 100%%',
        price: { currency: 'EUR' },
      },
    })
    const own = [
      [5, 'price'],
      ['5.10', 'price', { currency: 'USD' }],
    ]
    expectSameText('de-x-names', 'Asia/Tokyo', calls.slice(0, 200))
    expectSameText('es-x-parts', 'Asia/Tokyo', [...calls.slice(0, 200), ...own])
    expect(formatsOf('es-x-parts')).to.not.have.any.keys('needsFull', 'classes')
  })

  it('says what JSON cannot carry, and hands it to the full formatter', () => {
    class Money {}
    defineLocale('en-x-code', {
      formats: { short: () => 'mine', percent: () => 'all', week: 'W%V' },
      classes: [[Money, () => '£1']],
    })
    const formats = formatsOf('en-x-code')
    expect(formats.needsFull).to.have.members(['short', 'percent', 'week'])
    expect(formats.classes).to.equal(true)
    const rows = [
      ['mine', noon, 'short'],
      ['all', 1, 'percent'],
      ['W48', noon, 'week'],
      ['£1', new Money()],
      ['21:00', noon, '%R'],
      ['a and b', ['a', 'b'], 'list'],
      ['9:00 PM', noon, 'time', { hour12: true }],
    ]
    for (const [text, ...call] of rows) {
      expect(clientOf('en-x-code', 'Asia/Tokyo', getLocale)(...call)).to.equal(text)
      expect(() => clientOf('en-x-code')(...call))
        .to.throw(Error, "Pass { formats } from 't18n/client/extras'")
        .that.includes({ name: 'T18nError', code: 'MISSING_FEATURE' })
    }
  })

  it('reads a number as a timestamp when the options are for a date', () => {
    expectSameText('de', 'Asia/Tokyo', [[+noon, { dateStyle: 'medium', timeStyle: 'short' }]])
  })

  it('shows a time with no zone as it is written', () => {
    const values = ['2025-03-09T02:30', '2025-03-09 23:59:07.5']
    const now = '2025-03-09T18:00Z'
    const list = values.flatMap((value) =>
      [undefined, ...NAMES].map((name) => [value, name, { now }]),
    )
    for (const code of ['en', 'ko', 'fa']) {
      expectSameText(code, 'America/Los_Angeles', [...list, ['14:30', 'time'], ['14:30']])
    }
    expect(clientOf('de', 'America/Los_Angeles')(values[0], 'standard')).to.equal(
      '09.03.2025, 02:30',
    )
    expect(() => clientOf('de')('14:30', 'full')).to.throw('{ formats }')
  })

  it('writes from a bundle that has no symbols, spelled layouts or phrases', () => {
    const isAdded = /^(symbols|fields|spelled|since|phrases)$/
    const older = JSON.parse(JSON.stringify(formatsOf('ru')), (name, value) =>
      isAdded.test(name) ? undefined : value,
    )
    const [l, newer] = [portableLocalizer(older, 'UTC'), clientOf('ru')]
    for (const call of calls.slice(0, 300)) expect(l(...call)).to.equal(newer(...call))
  })

  it('keeps its data small', () => {
    // It has the names of the months and the words of `human`, which a browser may lack.
    for (const [code, limit] of Object.entries({ de: 850, ja: 750, ru: 1100, en: 950 })) {
      expect(gzipped(JSON.stringify(formatsOf(code))), code).to.be.below(limit)
    }
  })

  it('follows a later defineLocale', () => {
    expect(clientOf('qpa')(noon, 'date')).to.equal('2011-12-01')
    defineLocale('qpa', { formats: { date: '%d.%m.' } })
    expect(clientOf('qpa')(noon, 'date')).to.equal('01.12.')
  })

  it('leaves other values as text, and refuses an invalid date', () => {
    const l = clientOf('de')
    expect(['1234.5', 'soon', null, true].map((value) => l(value))).to.eql([
      '1234.5',
      'soon',
      'null',
      'true',
    ])
    expect(l(1234.5, null, null)).to.equal('1.234,5')
    for (const value of [new Date(Number.NaN), '2024-13-01']) {
      expect(() => l(value)).to.throw(RangeError, /Invalid time/)
    }
  })
})
