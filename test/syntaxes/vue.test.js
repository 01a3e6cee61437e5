import { createCoreContext, translate } from '@intlify/core'
import { expect } from 'chai'
import { Typed } from 't18n'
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

describe('the syntax vue', () => {
  const { t } = reading('vue', MESSAGES)

  it('equals @intlify/core', () => {
    const context = createCoreContext({
      locale: 'en',
      messages: { en: MESSAGES },
      warnHtmlMessage: false,
    })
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
