import { compile, createCoreContext, translate } from '@intlify/core'
import { expect } from 'chai'
import fc from 'fast-check'
import { MemoryLoader, Typed } from 't18n'
import { HOSTS } from './hosts.js'
import { reading } from './support.js'

const MESSAGES = {
  brand: 'kettle Pro',
  nav: { home: 'Home of {name}', brand: 'not this', link: '@:brand' },
  named: '{name}, { user-id } and {absent}: %1 %% %{name} <b>{name}</b>',
  two: 'car | {n} cars',
  three: 'no apples|one apple  \n |\n {count} apples',
  four: 'a | b | c | d',
  ends: '{n} | {name} {n} ',
  literals: "{'@'}{ '{' }{'|'}{'\\u0041\\'\\\\'}{'\\U01F600'}",
  links: "@:nav.home (@.upper:brand) @.lower:{'brand'}s @.capitalize:brand @:nav.link{'.'} @:two",
}

const PIECES = [
  ...['a', ' ', '\n', '\t', '.', ':', '(', ')', '%', '$', "'", '<b>', '|', ' | ', '@', '{', '}'],
  ...['\\', '\\@', '\\{', '\\}', '\\|', '\\\\', '\\n', '{name}', '{ n }', '{count}', "{'|'}"],
  ...['@:a ', '@:a\n', '@:\ta\t', '@.upper:a ', "@:{'a'}", '(@:a)'],
]

/** Every way in which vue-i18n takes a count and names. */
const CALLS = [
  [2],
  [{ n: 'X' }, 1],
  [{ count: 'X' }, 1],
  [{ count: 5 }, 1],
  [{ n: 1 }, 5],
  [{ count: 1, n: 5 }],
  [{ count: 5, n: 1 }, 0],
  [{ count: 'X', n: 1 }, 5],
  [{ n: 'X', count: 'Y' }],
  [{}, { plural: 2 }],
  [{ count: '5' }, { plural: 1 }],
  [{ name: 'Ann' }, { plural: 0 }],
  [2, { named: { name: 'Ann', n: 'many' } }],
  [2, { named: { count: 1 } }],
]

const contextOf = (en) =>
  createCoreContext({ locale: 'en', messages: { en }, warnHtmlMessage: false })

function isValid(text) {
  let errors = 0
  compile(text, { warnHtmlMessage: false, onError: () => errors++ })
  return !errors
}

describe('the syntax vue', () => {
  const { t } = reading('vue', MESSAGES)

  it('equals @intlify/core', () => {
    const context = contextOf(MESSAGES)
    const named = { name: 'Ann', 'user-id': 1234 }
    for (const key of Object.keys(MESSAGES).filter((name) => name !== 'nav')) {
      expect(t(key, named), key).to.equal(translate(context, key, { ...named }))
      for (const n of [0, 1, 2, 21, 1234, -1, -2]) {
        expect(t(key, named, n), `${key} ${n}`).to.equal(translate(context, key, { ...named }, n))
        const both = { ...named, n, count: n }
        expect(t(key, both), `${key} ${n}`).to.equal(translate(context, key, { ...both }))
      }
    }
  })

  it('reads and refuses the texts that @intlify/core does', () => {
    const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
    let valid = 0
    const property = fc.property(text, (pieces) => {
      const messages = { m: pieces.join(''), a: 'Link' }
      // There, a brace that is left open at the end is dropped without a word.
      fc.pre(!/(^|[^\\]|\\\\)\{[ \n]*$/.test(messages.m))
      const ours = reading('vue', messages).t
      expect(ours.m.$translated).to.equal(isValid(messages.m))
      if (!ours.m.$translated) return
      valid++
      for (const count of [0, 1, 2]) {
        const expected = translate(contextOf(messages), 'm', { name: 'Ann' }, count)
        expect(ours.m({ name: 'Ann' }, count)).to.equal(expected)
      }
    })
    fc.assert(property, { seed: 3, numRuns: 400 })
    expect(valid).to.be.above(200)
  })

  for (const [where, host] of Object.entries(HOSTS)) {
    it(`takes its arguments as @intlify/core does, ${where}`, async () => {
      const messages = {
        bare: 'none | one | more',
        both: 'no {name} | one {n} {count} {name} | more {n} {count} {name}',
        list: 'one {0} | more {0}',
      }
      const ours = await host(new MemoryLoader({ en: messages }), { syntax: 'vue' })
      const calls = CALLS.flatMap((args) => [
        ['bare', ...args],
        ['both', ...args],
      ])
      calls.push(['list', ['A'], 2], ['list', 2, { list: ['A'] }], ['list', ['A'], { plural: 2 }])
      const theirs = contextOf(messages)
      for (const call of calls) {
        expect(ours(...call), JSON.stringify(call)).to.equal(translate(theirs, ...call))
      }
    })
  }

  it('hides an escape from Markdown', () => {
    const { m } = reading('vue', { m: new Typed('markdown_inline', 'a\\@b \\| \\*{n}\\*') }).t
    expect(m(2)).to.equal('a@b | *2*')
  })

  it('takes the count bare, as n or as count', () => {
    expect([t.two(1), t.two({ n: 2 }), t.two({ count: 3 })]).to.eql(['car', '2 cars', '3 cars'])
  })

  it('takes {0} from a list or a position', () => {
    const { m } = reading('vue', { m: '{0} post | {0} posts' }).t
    expect([m(['1.2K'], 1200), m(1)]).to.eql(['1.2K posts', '1 post'])
  })

  it('gives each form of a Markdown plural its paragraph', () => {
    const { m } = reading('vue', { m: new Typed('markdown', '**one** | **{n}** of @:b'), b: '<' }).t
    expect([m(1), m(2)]).to.eql([
      '<p><strong>one</strong></p>',
      '<p><strong>2</strong> of &lt;</p>',
    ])
  })

  for (const [text, cause] of [
    ['ann@example.com', "write {'@'}"],
    ['{a b}', 'braces must hold'],
    ['a }', 'has no {'],
    ['a || b', 'empty form'],
    ['@:{key}', 'cannot come from an argument'],
  ]) {
    it(`skips ${text}, and says why`, () => {
      const { t, warnings } = reading('vue', { m: text })
      expect(t.m()).to.equal('[m]')
      expect(warnings[0].message).to.include(cause)
    })
  }
})
