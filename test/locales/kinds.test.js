// What a build keeps of the client's `l`: some kinds of format, and some of a locale's data.
import { expect } from 'chai'
import fc from 'fast-check'
import { bundleSource, importSource } from './support.js'

const fileOf = (kind) => `./portable/kinds/${kind.replace(/[A-Z]/, '-$&').toLowerCase()}.js`
const exportsOf = (kinds) => kinds.map((kind) => `export { ${kind} } from '${fileOf(kind)}'`)
const BUILD = "export * from '../../build/src/client/format-kinds.js'"
const LOCALIZER = "export { createLocalizer } from './portable/localizer.js'"

const { FORMAT_KINDS } = await importSource(BUILD)
const source = await importSource(
  [
    "export { defineLocale, getLocale } from './index.js'",
    "export { describeFormats } from './portable/describe.js'",
    BUILD,
    LOCALIZER,
    ...exportsOf(FORMAT_KINDS),
  ].join('\n'),
)
const {
  changesOf,
  createLocalizer,
  defineLocale,
  describeFormats,
  formatsUsed,
  getLocale,
  trimLocale,
} = source

const localeOf = (code) => ({ formats: describeFormats(getLocale(code)) })
const kindsFor = (uses, ...codes) => formatsUsed(uses, codes.map(localeOf)).kinds
const overTheWire = (value) => JSON.parse(JSON.stringify(value))
const timeZone = 'Asia/Kathmandu'
const localizerOf = (formats, { kinds }) =>
  createLocalizer(
    formats,
    timeZone,
    kinds.map((kind) => source[kind]),
  )

const date = new Date('2025-02-11T18:20:07Z')
const DATES = [date, '2025-02-11', '2025-02-11T09:30', '2025-02-11T09:30+01:00']
const NUMBERS = [0, -0, 7, 1234, -12345.678, 1234567, 1e21, 1e-9, Number.NaN, 2n ** 80n]

/** What a build knows of a call, and calls of which it would know that. */
const USES = [
  [{}, [...NUMBERS, ...DATES, 'text', '1234.5', '14:30'].map((value) => [value])],
  [{ value: 'number' }, NUMBERS.map((value) => [value])],
  [{ format: 'full' }, DATES.map((value) => [value, 'full'])],
  [{ format: 'short' }, DATES.map((value) => [value, 'short'])],
  [{ format: 'month' }, [[date, 'month']]],
  [{ format: 'time', value: 'date' }, [...DATES, '14:30'].map((value) => [value, 'time'])],
  [{ format: 'human' }, DATES.map((value) => [value, 'human'])],
  [{ format: 'human', hasOptions: true }, [[date, 'human', { now: +date + 9e7, seconds: true }]]],
  [{ format: 'long', hasOptions: true }, [[date, 'long', { year: false, time: true }]]],
  [{ format: 'standard' }, [1234.5, '1234.50', date].map((value) => [value, 'standard'])],
  [{ format: 'percent' }, [[0.25, 'percent']]],
  [
    { hasOptions: true },
    [
      [5, { currency: 'EUR' }],
      [1234.5, { timeZone }],
      [date, { weekday: 'long' }],
      [date, { time: false }],
    ],
  ],
  [
    { format: null },
    [
      [date, 'medium'],
      [date, { dateStyle: 'full' }],
      [3, 'unit', { unit: 'day' }],
    ],
  ],
]

describe('the kinds of format that a build keeps', () => {
  it('are the least that will do', () => {
    const page = [{}, { format: 'full' }]
    const rows = [
      [kindsFor([], 'de'), []],
      [kindsFor([{ value: 'number' }], 'de', 'pl', 'ru'), ['latinNumbers']],
      [kindsFor(page, 'de', 'en', 'fr', 'pl', 'ru'), ['latinNumbers', 'plainDates']],
      [kindsFor(page, 'de', 'hi'), ['plainNumbers', 'plainDates']],
      [kindsFor(page, 'de', 'bn'), ['plainNumbers', 'namedDates']],
      [kindsFor(page, 'de', 'th'), ['latinNumbers', 'plainDates']],
      [kindsFor(page, 'de', 'fa'), ['plainNumbers', 'namedDates', 'persianDates']],
      [kindsFor([{ format: 'full', hasOptions: true }], 'de'), ['namedDates']],
      [kindsFor([{ format: 'human' }], 'de'), ['plainDates', 'humanDates']],
      [kindsFor([{ format: 'currency', hasOptions: true }], 'de'), ['formattedNumbers']],
    ]
    for (const [kinds, expected] of rows) expect(kinds).to.eql(expected)
  })

  it("give the server's text from the trimmed data", () => {
    defineLocale('de-x-rounded', { formats: { standard: { maximumFractionDigits: 1 } } })
    const codes = 'de en pl ru ko bn hi th fa he ja-u-ca-japanese de-x-rounded'.split(' ')
    const builds = fc.tuple(
      fc.subarray(USES, { minLength: 1, maxLength: 3 }),
      fc.subarray(codes, { minLength: 1, maxLength: 2 }),
    )
    const seen = new Set()
    for (const [uses, chosen] of fc.sample(builds, { seed: 5, numRuns: 250, unbiased: true })) {
      const used = formatsUsed(
        uses.map(([use]) => use),
        chosen.map(localeOf),
      )
      for (const kind of used.kinds) seen.add(kind)
      for (const code of chosen) {
        const l = localizerOf(overTheWire(trimLocale(localeOf(code), used)).formats, used)
        for (const [value, format, options] of uses.flatMap(([, calls]) => calls)) {
          const server = getLocale(code).localize(value, format, { ...options, timeZone })
          expect(l(value, format, options), `${code} ${used.kinds} ${value}`).to.equal(server)
        }
      }
    }
    expect([...seen]).to.have.members(FORMAT_KINDS)
  })

  it('come with no data but their own', () => {
    const used = formatsUsed([{ format: 'date' }], [localeOf('de')])
    const { formats } = overTheWire(trimLocale(localeOf('de'), used))
    expect(formats).to.not.have.any.keys('fields', 'phrases')
    expect([formats.numbers, Object.keys(formats.dates)]).to.eql([{}, ['date']])
    expect(JSON.stringify(formats)).to.not.match(/Januar|spelled/)
  })

  it("serve each region's changes, and join the regions that then agree", () => {
    const described = (code) => ({ ...localeOf(code).formats, code: 'own', tag: 'own' })
    const rows = [
      ['de', ['AT', 'CH', 'LU', 'DE'], ['AT', 'CH', 'LU DE']],
      ['ckb', ['IR'], ['IR']],
      ['ps', ['PK'], ['PK']],
    ]
    for (const [language, codes, groups] of rows) {
      const formats = described(language)
      const changesFor = (code) => changesOf(formats, described(`${language}-${code}`))
      const regions = codes.map((code) => [code, 1, '', changesFor(code)])
      const locale = overTheWire({ formats, regions })
      const used = formatsUsed([{}, { format: 'long' }], [locale])
      const trimmed = overTheWire(trimLocale(locale, used))
      expect(trimmed.regions.map(([members]) => members)).to.eql(groups)
      for (const [members, , , changes] of trimmed.regions) {
        const l = localizerOf({ ...trimmed.formats, ...changes }, used)
        const server = getLocale(`${language}-${members.slice(0, 2)}`)
        for (const [value, format] of [[-12345.5], ['2025-01-11', 'long']]) {
          expect(l(value, format)).to.equal(server.localize(value, format))
        }
      }
    }
  })

  it('leave the others out of the bundle, and have no side effects', async () => {
    const bundle = (lines) => bundleSource(lines.join('\n'), { minify: true })
    const everyKind = FORMAT_KINDS.map((kind) => `import '${fileOf(kind)}'`)
    expect(
      await bundleSource(everyKind.join('\n'), { minify: true, ignoreAnnotations: true }),
    ).to.equal('')
    const small = await bundle([LOCALIZER, ...exportsOf(['latinNumbers', 'plainDates'])])
    expect(small)
      .to.include('longOffset')
      .and.not.match(/RelativeTime|currency|spelled|persian/)
  })
})
