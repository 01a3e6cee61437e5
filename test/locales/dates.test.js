import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import fc from 'fast-check'
import { getLocale } from 't18n/locales'
import { everyLocale, expectError } from './support.js'

const noon = new Date('2011-12-01T12:00Z')
const l = (code, value, format, options) =>
  getLocale(code).localize(value, format, { timeZone: 'UTC', ...options })

describe('localize, for dates', () => {
  const rows = [
    ['en', undefined, '2011-12-01 12:00'],
    ['en', 'standard', '2011-12-01 12:00'],
    ['en', 'date', '2011-12-01'],
    ['en', 'time', '12:00'],
    ['en', 'full', '1st of December, 2011 12:00'],
    ['en-US', undefined, '12/01/2011 12:00 PM'],
    ['fr', 'full', '1er décembre 2011 12:00'],
    ['fr-FR', 'full', '1er décembre 2011 12:00'],
    ['th', 'full', '1 ธันวาคม, 2554 12:00'],
    ['ru', 'date', '01.12.2011'],
    ['ru', '%A', 'Четверг'],
    ['ru', '%-d %B', '1 декабря'],
    ['ru', 'month', 'Декабрь'],
    ['de', 'full', '1. Dezember 2011 um 12:00'],
    ['en-GB', 'date', '01/12/2011'],
    ['ja', 'month', '12月'],
    ['en', 'standard', '2011-12-01', { time: false }],
    ['en', 'standard', '12-01 12:00:00', { year: false, seconds: true }],
    ['en', 'full', '1st of December', { time: false, year: false }],
    ['en-US', 'standard', '12/01 12:00:00 PM', { year: false, seconds: true }],
    ['th', 'full', '1 ธันวาคม 12:00', { year: false }],
    ['de', 'full', '1. Dezember', { time: false, year: false, seconds: true }],
    ['de', 'time', '12:00:00', { seconds: true }],
  ]
  for (const [code, format, text, options] of rows) {
    it(`writes ${text} for ${format ?? 'no format'} in ${code}`, () => {
      expect(l(code, noon, format, options)).to.equal(text)
    })
  }

  it('gives days their suffixes', () => {
    expect(l('fr', new Date('2011-12-02T12:00Z'), 'full')).to.equal('2 décembre 2011 12:00')
    const days = ['02', '03', '04', '11', '12', '13', '21', '22', '23', '30', '31']
    expect(days.map((day) => l('en', `2011-12-${day}`, '%o')).join(' ')).to.equal(
      '2nd 3rd 4th 11th 12th 13th 21st 22nd 23rd 30th 31st',
    )
  })

  it('reads a calendar day the same in any zone', () => {
    for (const timeZone of ['America/Chicago', 'Pacific/Kiritimati']) {
      expect(l('en', '2024-03-01', 'full', { timeZone })).to.equal('1st of March, 2024')
      expect(getLocale('ru').localize('2024-03-01', { timeZone })).to.equal('01.03.2024')
    }
  })

  it('reads ISO instants, and dates from another context', () => {
    expect(l('en', '2011-12-01T15:00:00.000+03:00')).to.equal('2011-12-01 12:00')
    expect(l('en', runInNewContext('new Date(0)'))).to.equal('1970-01-01 00:00')
  })

  it('does not change the date that it is given', () => {
    l('en', noon, 'full', { timeZone: 'Asia/Tokyo' })
    expect(noon.toISOString()).to.equal('2011-12-01T12:00:00.000Z')
  })

  it('refuses invalid dates, formats and zones', () => {
    for (const value of [new Date(Number.NaN), '2023-02-29', '2024-13-01', '2024-03-01T25:00Z']) {
      expectError(() => l('en', value), 'INVALID_DATE', /Invalid date.*Pass a Date/)
    }
    for (const value of [null, undefined, 'soon', {}]) {
      expectError(() => l('en', value, 'full'), 'INVALID_DATE', /Invalid date/)
    }
    expectError(() => l('en', noon, 'human', { now: 'soon' }), 'INVALID_DATE', /soon/)
    for (const format of ['ful', 'constructor', '']) {
      expectError(() => l('en', noon, format), 'UNKNOWN_FORMAT', `"${format}"`)
    }
    expectError(() => l('en', noon, 'full', { timeZone: 'Mars' }), 'INVALID_OPTION', /Mars/)
  })

  it('equals Intl in every locale without patterns of its own', () => {
    const range = (min, max) =>
      fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true })
    const dates = fc.sample(
      fc.oneof({ arbitrary: range('2020', '2022'), weight: 7 }, range('-001000', '4000')),
      { seed: 4, numRuns: 480, unbiased: true },
    )
    everyLocale.forEach((code, index) => {
      if (/^(en|fr|th)$/.test(code)) return
      const style = { dateStyle: 'long', timeStyle: 'short', timeZone: 'Asia/Kathmandu' }
      const intl = new Intl.DateTimeFormat(code, style)
      const start = (index * 24) % dates.length
      const wrong = dates
        .slice(start, start + 24)
        .filter(
          (date) => l(code, date, 'full', style) !== intl.format(date).replaceAll('\u202f', ' '),
        )
      expect(wrong, code).to.eql([])
    })
  })
})

describe('human dates', () => {
  const minute = 60_000
  const hour = 60 * minute
  const human = (offset, options, code = 'en') =>
    l(code, new Date(+noon + offset), 'human', { now: noon, ...options })

  it('count minutes, hours, then days', () => {
    expect([0, -59_000, -5 * minute, 59 * minute, 2 * hour].map((at) => human(at))).to.eql([
      'now',
      'now',
      '5 minutes ago',
      'in 59 minutes',
      'in 2 hours',
    ])
    expect([-24, 24, -72, 144].map((hours) => human(hours * hour))).to.eql([
      'yesterday 12:00',
      'tomorrow 12:00',
      '3 days ago 12:00',
      'in 6 days 12:00',
    ])
    expect(human(-5 * minute, {}, 'ru')).to.equal('5 минут назад')
  })

  it('give the full date past six days', () => {
    expect(human(-7 * 24 * hour)).to.equal('24th of November, 2011 12:00')
    expect(human(7 * 24 * hour, { time: false })).to.equal('8th of December, 2011')
  })

  it('count hours just across midnight', () => {
    expect(human(-2 * hour, { timeZone: 'Pacific/Auckland' })).to.equal('2 hours ago')
  })

  it("count calendar days in the reader's zone", () => {
    expect(human(-2 * hour, { time: false })).to.equal('today')
    expect(human(-2 * hour, { time: false, timeZone: 'Pacific/Auckland' })).to.equal('yesterday')
    const options = { now: noon, timeZone: 'Pacific/Auckland' }
    expect(l('en', '2011-12-02', 'human', options)).to.equal('today')
  })

  it('count two midnights in 23.5 hours across the change of clocks in Berlin', () => {
    const then = new Date('2024-03-30T23:45+01:00')
    const now = new Date(+then + 23.5 * hour)
    expect(l('en', then, 'human', { now, time: false, timeZone: 'Europe/Berlin' })).to.equal(
      '2 days ago',
    )
  })

  it('count from the present by default', () => {
    expect(l('en', new Date(Date.now() - 5.5 * minute), 'human')).to.equal('5 minutes ago')
  })
})
