import { execFileSync } from 'node:child_process'
import { setupI18n } from '@lingui/core'
import { compileMessage } from '@lingui/message-utils/compileMessage'
import { expect } from 'chai'
import fc from 'fast-check'
import { Catalog, MemoryLoader, Typed } from 't18n'
import { browserT } from '../compile/support/browser-runtime.js'
import { runModule } from '../support/catalogs.js'
import { root } from '../support/examples.js'
import { HOSTS } from './hosts.js'
import { formatJs, reading } from './support.js'

const icu = (text, options) => reading('icu', { m: text }, options).t.m

const WORDS = [
  'a',
  ' ',
  'é😀',
  "it's ",
  "''",
  "'{x}'",
  "'<b>'",
  "'#' ",
  '#',
  '%1',
  '%%',
  '1 < 2',
  '&',
]
const ARGUMENTS = [
  ...['{name}', '{ n }', '{0}', '{n, number}', '{m,number,integer}', '{n, number, percent}'],
  ...['{n, number, ::currency/EUR}', '{m, number, ::percent scale/100 .0}', '{n, number, unheard}'],
  ...[
    '{n, number, ::compact-short}',
    '{d, date}',
    '{d, time}',
    '{d, date, ::yMMMd}',
    '{d, time, ::jmm}',
  ],
  ...['short', 'medium', 'long', 'full'].flatMap((style) => [
    `{d, date, ${style}}`,
    `{d, time, ${style}}`,
  ]),
]

const { message } = fc.letrec((tie) => {
  const forms = (names) =>
    fc
      .tuple(fc.subarray(names), fc.array(tie('message'), { minLength: 4, maxLength: 4 }))
      .map(([some, texts]) =>
        [...some, 'other'].map((name, at) => `${name} {${texts[at % 4]}}`).join(' '),
      )
  const heads = ['n, plural,', 'm,plural,offset:1', 'n, selectordinal,', '0 , plural ,']
  const part = fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.constantFrom(...WORDS, ...ARGUMENTS),
    fc.constantFrom(...WORDS),
    fc
      .tuple(
        fc.constantFrom(...heads),
        forms(['=0', '=2', '1', 'zero', 'one', 'two', 'few', 'many']),
      )
      .map(([head, body]) => `{${head} ${body}}`),
    forms(['male', 'female', '1', 'true', 'undefined', 'null']).map(
      (body) => `{who, select, ${body}}`,
    ),
    tie('message').map((inner) => `<b>${inner}</b>`),
  )
  return { message: fc.array(part, { maxLength: 3 }).map((parts) => parts.join('')) }
})

const count = fc.constantFrom(0, 1, 2, 3, 5, 11, 12, 21, 22, 101, 1234, 1e6, 0.5, 1.5, -1, 1.0004)
const values = fc.record({
  ...{
    n: count,
    m: count,
    0: count,
    x: fc.constant('X'),
    name: fc.constantFrom('Ann', '{n}', 1234.5),
  },
  who: fc.constantFrom('male', 'female', 'constructor', 1, true, undefined, null),
  d: fc.constantFrom(new Date(2024, 2, 4, 15, 6, 7), 86_400_000),
})

describe('the syntax icu', () => {
  for (const locale of ['en', 'pl', 'ar', 'ja']) {
    it(`equals intl-messageformat for nested messages in ${locale}`, () => {
      const calls = fc.array(values, { minLength: 3, maxLength: 3 })
      let compared = 0
      const property = fc.property(message, calls, (text, each) => {
        const ours = icu(text, { locale })
        for (const given of each) {
          let expected
          try {
            expected = formatJs(text, locale, given)
          } catch {
            // Two quotes side by side are one, which may leave a brace or a tag open.
            fc.pre(false)
          }
          expect(ours(given)).to.equal(expected)
          compared++
        }
      })
      fc.assert(property, { seed: 12, numRuns: 150 })
      expect(compared).to.equal(450)
    })
  }

  it('reads the same once it is compiled', async () => {
    const messages = { ...fc.sample(message, { seed: 5, numRuns: 60 }) }
    const { t } = reading('icu', messages, { locale: 'pl' })
    const page = await browserT('pl', new MemoryLoader({ pl: messages }), { syntax: 'icu' })
    for (const [key, given] of fc.sample(values, { seed: 6, numRuns: 60 }).entries()) {
      expect(page(String(key), given)).to.equal(t(String(key), given))
    }
  })

  for (const [where, host] of Object.entries(HOSTS)) {
    it(`selects by undefined and null as both libraries do, ${where}`, async () => {
      const m = '{dir, select, undefined {U} null {N} false {F} 0 {Z} other {O}}'
      const t = await host(new MemoryLoader({ en: { m } }), { syntax: 'icu' })
      const lingui = setupI18n({ locale: 'en', messages: { en: { m: compileMessage(m) } } })
      for (const dir of [undefined, null, 'null', false, 0, '', 'up']) {
        expect(t.m({ dir }), `${dir}`).to.equal(formatJs(m, 'en', { dir }))
        // Lingui takes null for undefined.
        if (dir !== null) expect(t.m({ dir }), `${dir}`).to.equal(lingui._('m', { dir }))
      }
      expect(t.m()).to.equal(lingui._('m'))
    })

    it(`reads a date's text as l does, ${where}`, async () => {
      const messages = { day: '{d, date, medium}', time: '{d, time, long}' }
      const options = { syntax: 'icu', timeZone: 'America/Los_Angeles' }
      const t = await host(new MemoryLoader({ en: messages }), options)
      const show = (d) => [t.day({ d }), t.time({ d }).replace(/\s/, ' ')]
      // This hour is one that the clocks there skipped.
      expect(show('2025-03-09T02:30')).to.eql(['Mar 9, 2025', '2:30:00 AM'])
      expect(show('14:30')).to.eql(['14:30', '2:30:00 PM'])
      expect(show('2025-02-30')).to.eql(['2025-02-30', '2025-02-30'])
    })
  }

  it("reads a time with no offset alike in the machine's every zone", () => {
    const script = `
      import { I18n, MemoryLoader } from 't18n'
      const en = { m: '{d, date, short} {d, time, ::Hmm}' }
      const { t } = new I18n('en', new MemoryLoader({ en }), { syntax: 'icu', timeZone: 'UTC' })
      console.log(t.m({ d: '2025-03-09T09:30' }))`
    expect(runModule(script, { TZ: 'Pacific/Kiritimati' })).to.equal('3/9/25 09:30')
  })

  it('takes a bare count where a message has one plural, or one argument', () => {
    expect(icu('{n, plural, one {# file} other {# files of {n}}}')(1200)).to.equal(
      '1,200 files of 1200',
    )
    expect(icu('{n}件', { locale: 'ja' })(5)).to.equal('5件')
    expect(icu('Hi, {name}')({ count: 5 })).to.equal('Hi, {name}')
    expect(icu('{a, plural, other {#}} {b, plural, other {#}}')(5)).to.equal('# #')
  })

  it('takes {0} from an object, a list or a position', () => {
    const m = icu('{0} {1}')
    expect([m({ 0: 'a', 1: 'b' }), m(['a', 'b']), m('a', 'b')]).to.eql(['a b', 'a b', 'a b'])
  })

  it("takes the call's currency", () => {
    expect(icu('{n, number, currency}')({ n: 5, currency: 'EUR' })).to.equal('€5.00')
  })

  it('shows nothing for a select with no form, as Lingui does', () => {
    expect(icu('({a, select, x {X}})')({ a: 'y' })).to.equal('()')
  })

  it('makes elements of balanced tags, and of no quoted one', () => {
    const element = (tag, ...children) => ({ tag, attributes: {}, children })
    expect(icu("l'<0>{n, plural, other {<b>#</b>}}</0><1/> '<i>'a'</i>'").$parts(2)).to.eql([
      "l'",
      element('0', element('b', '2')),
      element('1'),
      ' <i>a</i>',
    ])
  })

  it('keeps as text a tag with attributes, one that is not closed, and a lone <', () => {
    const m = icu("<a href='{url}' id=''>a</a> <br> <3 </b> <{url}>")
    const text = "<a href='/x' id=''>a</a> <br> <3 </b> </x>"
    expect([m({ url: '/x' }), m.$parts({ url: '/x' })]).to.eql([text, [text]])
  })

  it('serves one message under !!icu', () => {
    const { t } = reading(undefined, { a: new Typed('icu', '{n} %1'), b: '{n} %1' })
    expect([t.a({ n: 1 }), t.b(2)]).to.eql(['1 %1', '{n} 2'])
  })

  for (const [text, cause] of [
    ['Hi {name', 'a closing } is missing, at "{name"'],
    ['{{name}}', 'must be one word'],
    ['{n, plural, one {a}}', 'the form "other" is missing'],
    ['{n, pluriel, other {a}}', 'the type must be'],
    ['{n, plural, one a other {b}}', 'must be followed by its {text}'],
    ['{d, date, ::YYYY}', 'a skeleton cannot be used'],
    ['{a, select, other {'.repeat(50_000), 'nested more than 20 deep'],
  ]) {
    it(`falls back from ${text.slice(0, 30)}, and says why`, () => {
      const warnings = []
      const loader = new MemoryLoader({ en: { m: 'Fine' }, de: { m: text } })
      const catalog = new Catalog(loader, {
        syntax: 'icu',
        onWarning: (each) => warnings.push(each),
      })
      expect(catalog.i18n('de').t.m()).to.equal('Fine')
      expect(warnings.map(({ code }) => code)).to.eql(['INVALID_MESSAGE'])
      expect(warnings[0].message).to.include(cause)
    })
  }

  it('reads and compiles the deepest message that it allows', async () => {
    const text = `${`${'<b>'.repeat(100)}{a, select, other {`.repeat(20)}x${`}}${'</b>'.repeat(100)}`.repeat(20)}`
    const page = await browserT('en', new MemoryLoader({ en: { m: text } }), { syntax: 'icu' })
    for (const m of [icu(text), page.m]) {
      expect(m({ a: 'y' })).to.equal(`${'<b>'.repeat(2000)}x${'</b>'.repeat(2000)}`)
      expect(m.$html({ a: 'y' })).to.include('&gt;x&lt;')
    }
  })

  it('loads its parser with the first text that needs it', () => {
    const script = `
      const { I18n, MemoryLoader } = require('t18n')
      const en = { plain: "It''s <b>plain</b>", named: '{name}' }
      const { t } = new I18n('en', new MemoryLoader({ en }), { syntax: 'icu' })
      const isLoaded = () => Object.keys(require.cache).some((file) => file.includes('formatjs'))
      console.log(t.plain(), isLoaded(), t.named({ name: 'Ann' }), isLoaded())`
    const output = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], {
      cwd: root,
    })
    expect(String(output)).to.equal("It's <b>plain</b> false Ann true\n")
  })
})
