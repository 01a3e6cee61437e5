// The client in an engine that has less than Node: fewer locales, or fewer classes and methods.
import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { build } from 'esbuild'
import { getLocale } from 't18n'
import { reader } from '../support/catalogs.js'
import { root } from './support.js'

const { outputFiles } = await build({
  stdin: {
    contents:
      "export { fromBundle } from 't18n/client'; export * as extras from 't18n/client/extras'",
    resolveDir: root,
  },
  bundle: true,
  globalName: 'client',
  write: false,
})

/** The client of a bundle, in a context of its own that `setup` has changed. */
function clientIn(setup, code, yaml = 'a: b', { withExtras } = {}) {
  const bundle = reader(code, { [code]: yaml }, { timeZone: 'UTC' }).i18n.bundle()
  const options = withExtras ? 'client.extras' : '{}'
  const made = `client.fromBundle(${JSON.stringify(bundle)}, ${options})`
  return runInNewContext(`${setup};\n${outputFiles[0].text};\n${made}`)
}

/** An engine that is set to German, and has formats for English and German alone. */
const GERMAN = `
  for (const kind of ['NumberFormat', 'DateTimeFormat', 'RelativeTimeFormat', 'ListFormat']) {
    const isKnown = (tag) => /^(en|de)\\b/.test(tag)
    Intl[kind] = new Proxy(Intl[kind], {
      construct: (Class, [tags, options]) => new Class([tags].flat().find(isKnown) ?? 'de', options),
    })
  }`

const now = '2025-02-11T18:20:07Z'
const NAMES = ['standard', 'full', 'date', 'time', 'short', 'medium', 'long', 'month']
const MINUTES = [0, 1, 2, 5, 21, 60, 120, 300, 1440, 2880, 7200].flatMap((each) => [each, -each])
const CALLS = [
  ...[1000, -1234567.891, 1e21, 1e-7, Number.NaN, -1 / 0, 2n ** 80n].map((value) => [value]),
  ...NAMES.flatMap((name) => [{}, { seconds: true, year: false }].map((each) => [now, name, each])),
  ...MINUTES.map((minutes) => [now, 'human', { now: Date.parse(now) + minutes * 6e4 }]),
]

const onServer = (code, [value, format, options]) =>
  getLocale(code).localize(value, format, { ...options, timeZone: 'UTC' })

describe('an engine that lacks a locale', () => {
  it("gives the server's plain numbers and named dates", () => {
    for (const code of 'cy ka az ko my ps th ar-EG ff-Adlm en-IN es'.split(' ')) {
      const { l } = clientIn(GERMAN, code)
      for (const call of CALLS) expect(l(...call), code).to.equal(onServer(code, call))
    }
  })

  it('writes the rest in English, and not in its own language', () => {
    const { l, t } = clientIn(GERMAN, 'cy', 'a: "%{1|list}"', { withExtras: true })
    expect([l(1234.5, { currency: 'EUR' }), l(now, { weekday: 'long' }), t.a(['a', 'b'])]).to.eql([
      '€1,234.50',
      'Tuesday',
      'a and b',
    ])
    expect(l(2, 'relative', { unit: 'week' })).to.equal('in 2 weeks')
  })
})

describe('an engine that lacks a part of the language', () => {
  it('names the polyfill for a class of Intl', () => {
    const rows = [
      ['PluralRules', ({ t }) => t.a(2)],
      ['RelativeTimeFormat', ({ l }) => l(2, 'relative', { unit: 'week' })],
      ['ListFormat', ({ l }) => l(['a', 'b'], 'list')],
      ['Locale', ({ l }) => l(now, '%B')],
    ]
    for (const [kind, use] of rows) {
      const client = clientIn(`delete Intl.${kind}`, 'en', 'a: { one: a, other: b }', {
        withExtras: true,
      })
      expect(() => use(client))
        .to.throw(`No Intl.${kind}. Load @formatjs/intl-${kind.toLowerCase()}`)
        .that.includes({ name: 'T18nError', code: 'MISSING_FEATURE' })
    }
  })

  it('needs no Array.prototype.at', () => {
    const { l, t } = clientIn('delete Array.prototype.at', 'en', 'a: "x %1 <b>y</b>"', {
      withExtras: true,
    })
    const calls = [
      ...CALLS,
      [now, 'full', { year: false, hour12: true }],
      [now, 'relative', { now }],
    ]
    for (const call of calls) expect(l(...call)).to.equal(onServer('en', call))
    expect(t.a.$parts(1234)[0]).to.equal('x 1,234 ')
  })
})
