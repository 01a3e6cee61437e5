import { expect } from 'chai'
import { defineLocale, getLocale } from 't18n/locales'
import { expectError } from './support.js'

const date = new Date('2024-03-04T00:05:09Z')
const l = (code, value, format, options) =>
  getLocale(code).localize(value, format, { timeZone: 'UTC', ...options })
const intl = (code, options) =>
  new Intl.DateTimeFormat(code, { timeZone: 'UTC', ...options })
    .format(date)
    .replaceAll('\u202f', ' ')

describe("Intl's options for dates", () => {
  it("give Intl's result alone", () => {
    const rows = [
      { dateStyle: 'medium' },
      { timeStyle: 'long', timeZone: 'Asia/Tokyo' },
      { dateStyle: 'full', timeStyle: 'short', hour12: true },
      { weekday: 'long' },
      { year: 'numeric', month: 'long', era: 'short' },
      { hour: 'numeric', hourCycle: 'h11' },
      { second: 'numeric', fractionalSecondDigits: 2 },
      { timeZoneName: 'long' },
      { numberingSystem: 'arab' },
      { calendar: 'japanese' },
    ]
    for (const code of ['en', 'de', 'th']) {
      for (const options of rows) expect(l(code, date, options)).to.equal(intl(code, options))
    }
    expect(l('de', +date, { dateStyle: 'long' })).to.equal('4. März 2024')
    expect(l('de', '2024-03-04', { weekday: 'long', timeZone: 'America/Lima' })).to.equal('Montag')
  })

  it('act on a named format or a pattern', () => {
    const rows = [
      ['2024-03-04 12:05 AM', 'en', undefined, { hour12: true }],
      ['2024-03-04 00:05', 'en', 'standard', { hour12: false, calendar: 'gregory' }],
      ['03/04/2024 00:05', 'en-US', 'standard', { hour12: false }],
      ['Montag, 4. März 2024 um 00:05', 'de', 'full', { weekday: 'long' }],
      ['Mon, Mar 4, 2024', 'en', 'medium', { weekday: 'short' }],
      ['04.03.2024, 00:05', 'de', 'medium', { timeStyle: 'short' }],
      ['00:05 UTC', 'de', 'time', { timeZoneName: 'short' }],
      ['٢٠٢٤-٠٣-٠٤', 'en', 'date', { numberingSystem: 'arab' }],
      ['4 มีนาคม ค.ศ. 2024', 'th', 'full', { calendar: 'gregory', time: false }],
      ['Adar I', 'en', 'month', { calendar: 'hebrew' }],
      ['Mar', 'en', 'month', { month: 'short' }],
      ['๒๐๒๔', 'en', '%Y', { numberingSystem: 'thai' }],
      ['٥ minutes ago', 'en', 'human', { numberingSystem: 'arab', now: +date + 3e5 }],
    ]
    for (const [text, code, ...call] of rows) expect(l(code, date, ...call)).to.equal(text)
  })

  it('are refused where they cannot apply', () => {
    const rows = [
      [/"weekday" cannot apply to the pattern "%F"/, date, '%F', { weekday: 'long' }],
      [/"calendar" cannot/, date, '%F', { calendar: 'hebrew' }],
      [/"hour12" cannot/, date, '%H', { hour12: true }],
      [/"dateStyle" cannot apply to the format "human"/, date, 'human', { dateStyle: 'long' }],
      [/always has a year/, date, 'full', { dateStyle: 'long', year: false }],
      [/time: false/, date, 'full', { timeStyle: 'long', time: false }],
      [/dateStyle|weekday|Invalid option/, date, { dateStyle: 'long', weekday: 'long' }],
      [/huge/, date, { dateStyle: 'huge' }],
      [/Write "timeZone"/, date, { timezone: 'Asia/Tokyo' }],
      [/Write "dateStyle"/, date, { dateStlye: 'long' }],
      [/"weekday" cannot apply to a number/, 5n, { weekday: 'long' }],
      [/contradicts/, 5, 'percent', { style: 'unit', unit: 'day' }],
      [/has none/, '2024-03-04T12:00', { timeZoneName: 'short' }],
    ]
    for (const [text, ...call] of rows) expectError(() => l('en', ...call), 'INVALID_OPTION', text)
  })

  it('leave one set of options free to serve numbers and dates', () => {
    const options = { maximumFractionDigits: 1, time: false, hash: {}, dateStyle: undefined }
    expect([l('en', 1.25, options), l('en', date, options)]).to.eql(['1.3', '2024-03-04'])
  })
})

describe('decimal text', () => {
  it('is a number for a number format or number options, and loses no digit', () => {
    expect(l('en', '1234.50', 'currency', { currency: 'USD' })).to.equal('$1,234.50')
    expect(l('en', '-12345678901234567890.12', { currency: 'EUR' })).to.equal(
      '−€12,345,678,901,234,567,890.12',
    )
    expect(l('de', '9007199254740993.0000001', 'standard')).to.equal(
      '9.007.199.254.740.993,0000001',
    )
    expect(l('en', '1234.50')).to.equal('1234.50')
  })
})

describe('the formats short, medium and long', () => {
  it("are Intl's date styles", () => {
    for (const code of ['en', 'fr', 'ja']) {
      for (const dateStyle of ['short', 'medium', 'long']) {
        expect(l(code, date, dateStyle)).to.equal(intl(code, { dateStyle }))
        expect(l(code, date, dateStyle, { time: true })).to.equal(
          intl(code, { dateStyle, timeStyle: 'short' }),
        )
      }
    }
    expect(l('en', date, 'medium', { year: false })).to.equal('Mar 4')
  })

  it("give way to the user's own names, as all new formats do", () => {
    const formats = { short: '%d', list: () => 'mine', relative: '%Y', standard: '%m' }
    defineLocale('en-x-new', { formats: { ...formats, price: { currency: 'EUR' } } })
    const names = ['short', 'list', 'relative', undefined]
    expect(names.map((name) => l('en-x-new', date, name))).to.eql(['04', 'mine', '2024', '03'])
    expect(l('en-x-new', date, { weekday: 'long' })).to.equal('Monday')
    expect(l('en-x-new', '5.10', 'price')).to.equal('€5.10')
  })
})

describe('lists', () => {
  it('join their items, each formatted', () => {
    expect(l('en', ['a', 1000, '2024-03-04'], 'list')).to.equal('a, 1,000, and 2024-03-04')
    expect(l('de', new Set('ab'), 'list', { type: 'disjunction' })).to.equal('a oder b')
    expect(l('en', [1, 2], 'list', { style: 'short', currency: 'USD' })).to.equal('$1.00 & $2.00')
    expectError(() => l('en', 'ab', 'list'), 'INVALID_VALUE', /takes an array/)
  })
})

describe('ranges', () => {
  const range = (...call) => l('en', call[0], 'range', call[1]).replaceAll('\u2009', ' ')

  it('of dates say once what the ends share', () => {
    const later = new Date(+date + 72e5)
    expect(range(['2024-03-04', '2024-03-08'])).to.equal('Mar 4 – 8, 2024')
    expect(range([date, '2024-04-08'], { dateStyle: 'long', timeZone: 'America/Lima' })).to.equal(
      'March 3 – April 8, 2024',
    )
    expect(range([date, later], { time: true })).to.equal('Mar 4, 2024, 12:05 – 2:05 AM')
    expect(range(['09:00', '17:30'])).to.equal('9:00 AM – 5:30 PM')
    expect(range(['22:00', '02:00'])).to.equal('10:00 PM – 2:00 AM')
  })

  it('of numbers take the options of a number', () => {
    expect(range([3, 5000])).to.equal('3–5,000')
    expect(range([-3, '5.50'], { currency: 'EUR' })).to.equal('−€3.00 – €5.50')
    expect(range([5, 5])).to.equal('5')
  })

  it('need two ends of one kind', () => {
    for (const value of [[1], date, [1, date], [1, Number.NaN]]) {
      expectError(() => range(value), 'INVALID_VALUE', /"range" takes two/)
    }
  })
})

describe('relative time', () => {
  const relative = (value, options) =>
    l('en', value, 'relative', { now: '2024-03-30T12:00Z', ...options })

  it('counts in the largest unit that has passed whole', () => {
    const rows = {
      '2024-03-30T12:00Z': 'now',
      '2024-03-30T11:59:30Z': '30 seconds ago',
      '2024-03-30T12:59Z': 'in 59 minutes',
      '2024-03-29T13:00Z': '23 hours ago',
      '2024-03-29T11:00Z': 'yesterday',
      '2024-03-30': 'today',
      '2024-04-13': 'in 2 weeks',
      '2024-01-31': '1 month ago',
      '2023-12-30T12:00Z': '3 months ago',
      '2023-03-31': '11 months ago',
      '2021-03-30': '3 years ago',
    }
    for (const [value, text] of Object.entries(rows)) expect(relative(value)).to.equal(text)
  })

  it('takes a unit, a width and numeric', () => {
    expect(relative('2024-01-31', { unit: 'day' })).to.equal('59 days ago')
    expect(relative(-3, { unit: 'month', width: 'short' })).to.equal('3 mo. ago')
    expect(relative(-1, { unit: 'year', numeric: 'auto' })).to.equal('last year')
    expectError(() => relative(3), 'INVALID_OPTION', /needs a unit/)
    expectError(() => relative(date, { unit: 'eon' }), 'INVALID_OPTION', /eon/)
  })
})

describe('a time with no offset', () => {
  const tokyo = { timeZone: 'Asia/Tokyo' }

  it('reads the same in every zone', () => {
    expect(l('de', '2024-03-01T12:00', 'full', tokyo)).to.equal('1. März 2024 um 12:00')
    expect(l('en', '2024-03-01 12:00:30.5', '%F %T', tokyo)).to.equal('2024-03-01 12:00:30')
    expect(l('en-US', '14:30', 'time', tokyo)).to.equal('2:30 PM')
    expect(l('en', '14:30', { hour12: true })).to.equal('2:30 PM')
    expect(l('en', '2024-03-01T21:00', 'human', { ...tokyo, now: '2024-03-01T12:05Z' })).to.equal(
      '5 minutes ago',
    )
  })

  it('stays text without a format, and is given no day that it lacks', () => {
    expect([l('en', '14:30'), l('en', '2024-03-01T12:00')]).to.eql(['14:30', '2024-03-01T12:00'])
    for (const format of ['full', '%F', 'relative', { weekday: 'long' }]) {
      expectError(() => l('en', '14:30', format), 'INVALID_DATE', /has no day/)
    }
    expectError(() => l('en', '25:00', 'time'), 'INVALID_DATE', /25:00/)
  })
})
