import { expect } from 'chai'
import fc from 'fast-check'
import { I18n, MemoryLoader, safe, Typed } from 't18n'
import { fromBundle } from 't18n/client'
import * as extras from 't18n/client/extras'

// Anything worse than linear would not finish on these.
const PIECES = [
  '<',
  '<a ',
  '</',
  '<!--',
  '=',
  '"',
  "'",
  ' ',
  '.',
  'a.',
  '_a',
  '%',
  '%{',
  '{',
  '&',
  '&#',
  '1',
  '-',
  '~',
  'é',
  '\n',
]
const long = fc
  .tuple(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '!', '>'),
  )
  .map(([pieces, end]) => pieces.join('').repeat(Math.ceil(100_000 / pieces.join('').length)) + end)

const PIPES = 'title upper cut:a url raw join list number currency:EUR date datetime:full'.split(
  ' ',
)

describe('100,000 characters of half-open syntax @load', () => {
  const messages = {
    a: { b: 'B' },
    pipes: PIPES.map((pipe) => `%{1|${pipe}}`).join(' '),
    link: new Typed('html', '<a href="%1" title=%1>%1</a> %{.pipes|lower}'),
    plural: new Typed('pl', { 1: 'One', n: '%1' }),
    gender: new Typed('gender', { other: '%1' }),
  }
  const server = new I18n('en', new MemoryLoader({ en: messages }), { onWarning() {} })

  for (const [where, { t }] of Object.entries({
    server,
    client: fromBundle(server.bundle(), extras),
  })) {
    it(`pass as an argument, a path or a default, in the ${where}`, () => {
      const property = fc.property(long, (text) => {
        expect([t.plural(text).length > 0, t.gender(text) === text]).to.eql([true, true])
        expect(t.link.$parts(text)[0].children[0] === text).to.equal(true)
        expect(t.gender.$parts(safe(text))).to.be.an('array')
        expect([t(text), t.a.$get(text)(), t.nope.$or(text)].map((each) => typeof each)).to.eql(
          Array(3).fill('string'),
        )
      })
      fc.assert(property, { seed: 31, numRuns: 10 })
    })
  }

  it('pass as a message', () => {
    const property = fc.property(long, fc.constantFrom('plain', 'html', 'escape'), (text, tag) => {
      const { t } = new I18n('en', new MemoryLoader({ en: { m: new Typed(tag, `%1 ${text}`) } }))
      expect([t.m('x')[0], t.m.$html('x')[0], t.m.$parts('x')[0][0]]).to.eql(['x', 'x', 'x'])
    })
    fc.assert(property, { seed: 32, numRuns: 60 })
  })
})
