import { inspect } from 'node:util'
import { expect } from 'chai'
import { failure, reader, runModule, translate } from '../support/catalogs.js'

const USER = `
user:
  edit: Edit user
  name: User name is %1
  count: !!pl
    0: There are no users
    1: There is 1 user
    n: There are %1 users
`

describe('the fluent object', () => {
  const t = translate(USER)

  it('gives a primitive string from every call', () => {
    expect(t.user.edit()).to.equal('Edit user')
    expect(t.user.edit('unused', { too: 1 })).to.equal('Edit user')
    expect(t.user.name('John')).to.equal('User name is John')
    expect([0, 1, 5].map((n) => t.user.count(n))).to.eql([
      'There are no users',
      'There is 1 user',
      'There are 5 users',
    ])
    expect(t('user')).to.equal('[user]')
  })

  it('converts a message to its text', () => {
    expect([String(t.user.edit), `${t.user.edit}`, ''.concat(t.user.edit)]).to.eql(
      Array(3).fill('Edit user'),
    )
    expect(JSON.stringify({ label: t.user.edit })).to.equal('{"label":"Edit user"}')
  })

  it('follows a path known only at run time, dots in keys included', () => {
    expect(t('user.name', 'John')).to.equal('User name is John')
    expect(t(['user', 'name'], 'John')).to.equal('User name is John')
    const dotted = translate('"Hello. Bye.": Hi\na: { b.c: { d: one }, b: { x: two } }')
    expect([dotted('Hello. Bye.'), dotted('a.b.c.d'), dotted('a.b.x')]).to.eql(['Hi', 'one', 'two'])
  })

  it('makes functions of the root, messages and missing keys, but not of branches', () => {
    expect([t, t.user.edit, t.nope, t.user].map((node) => typeof node)).to.eql([
      'function',
      'function',
      'function',
      'object',
    ])
  })

  it('keeps the spelling of scalars', () => {
    const scalars = translate('a: 007\nb: 1.10\nc: no\nd: 2020-01-01\ne: 12000\nf: true')
    expect([...'abcdef'].map((key) => scalars[key]())).to.eql([
      '007',
      '1.10',
      'no',
      '2020-01-01',
      '12000',
      'true',
    ])
  })

  describe('keys that JavaScript has a use for', () => {
    const words =
      'name length apply call bind caller arguments prototype constructor default __proto__ hasOwnProperty'.split(
        ' ',
      )
    const lines = (indent) => words.map((word) => `${indent}${word}: is ${word}\n`).join('')
    const { status } = translate('status: { paid: Paid }')
    const full = translate(`${lines('')}deep:\n${lines('  ')}`)

    for (const word of words) {
      it(`${word} is an ordinary message, or an ordinary missing key`, () => {
        expect([full[word](), full.deep[word](), full(word)]).to.eql(Array(3).fill(`is ${word}`))
        expect([t[word](), status[word](), t.nope[word]()]).to.eql([
          `[${word}]`,
          `status.[${word}]`,
          `[nope.${word}]`,
        ])
        expect(status[word].$translated).to.equal(false)
      })
    }

    it('reaches the reserved ones through $get', () => {
      const reserved = translate('a: { then: T, toString: S, toJSON: J, valueOf: V, $or: O }')
      const keys = ['then', 'toString', 'toJSON', 'valueOf', '$or']
      expect(reserved.a.$keys).to.eql(keys)
      expect(keys.map((key) => reserved.a.$get(key)()).join('')).to.equal('TSJVO')
      expect(reserved.a.then).to.equal(undefined)
    })

    it('changes no prototype', () => {
      expect(translate('a: { __proto__: { x: 1 } }').$data().a).to.have.own.property('__proto__')
      expect({}.x).to.equal(undefined)
    })

    it('still lets engines use call, apply and bind', () => {
      expect(t.user.name.call(null, 'A')).to.equal('User name is A')
      expect(t.user.name.apply(null, ['A'])).to.equal('User name is A')
      expect(t.user.name.bind(null, 'A')()).to.equal('User name is A')
      expect(t.apply(null, ['user.name', 'A'])).to.equal('User name is A')
      expect(t.user.nope.apply(t.user, [])).to.equal('user.[nope]')
      expect(t.user.nope.call({})).to.equal('user.[nope]')
    })
  })

  describe('missing keys', () => {
    it('chain to any depth and print what was found', () => {
      expect(t.user.nope.deeper()).to.equal('user.[nope.deeper]')
      expect(`${t.not.exists}`).to.equal('[not.exists]')
      expect(t('user.nope.deeper')).to.equal('user.[nope.deeper]')
      expect(t.user.edit.more()).to.equal('user.edit.[more]')
    })

    it('take a default, with arguments', () => {
      expect(t.not.exists.$or('default')).to.equal('default')
      expect(t.nope.$or('Hi %1', 'Ann')).to.equal('Hi Ann')
      expect(t.user.name.$or('Hi %1', 'Ann')).to.equal('User name is Ann')
    })

    it('leave memory flat, a million of them @load', () => {
      const grown = runModule(`
        import { I18n, MemoryLoader } from 't18n'
        const { t } = new I18n('en', new MemoryLoader({ en: { a: { b: 'x' } } }))
        const heap = () => (gc(), process.memoryUsage().heapUsed)
        const before = heap()
        for (let i = 0; i < 500_000; i++) t.a['k' + i]() + t('a.p' + i)
        console.log(heap() - before, t.a.b())`)
      expect(Number.parseInt(grown, 10)).to.be.below(3e6)
    })
  })

  describe('helpers', () => {
    it('describe a node', () => {
      const { t: ru } = reader('ru', { en: USER, ru: 'user: { edit: Править }' })
      expect([ru.user.edit.$locale, ru.user.name.$locale, ru.nope.$locale]).to.eql([
        'ru',
        'en',
        undefined,
      ])
      expect([ru.user.name.$translated, ru.user.$translated, ru.nope.$translated]).to.eql([
        true,
        true,
        false,
      ])
      expect([ru.user.name.$path, ru.no_such.key.$path]).to.eql(['user.name', 'no_such.key'])
      expect(ru.user.$keys).to.eql(['edit', 'name', 'count'])
      expect(ru.$get('user.name')('A')).to.equal('User name is A')
    })

    it('give plain data', () => {
      const data = translate(
        'f: { digits: 2, round: false, id: "7", list: [~, 1.5, "Hi %1"], n: { one: a, other: b } }',
      )
      expect(data.f.$data()).to.eql({
        digits: 2,
        round: false,
        id: '7',
        list: [null, 1.5, 'Hi %1'],
        n: { one: 'a', other: 'b' },
      })
      expect(data.f.$data(1)).to.deep.include({ list: [null, 1.5, 'Hi 1'], n: 'a' })
      expect(translate('a: !!context { name: Name, other: User }').a.$data()).to.equal('User')
      expect(data.nope.$data()).to.equal(undefined)
    })
  })

  describe('as an object', () => {
    it('resolves when awaited or returned from an async function', async () => {
      for (const node of [t, t.user, t.user.edit, t.nope]) {
        expect((await (async () => node)()) === node).to.equal(true)
      }
    })

    it('enumerates, serialises and prints', () => {
      const fresh = translate(USER)
      expect(Object.keys(fresh.user)).to.eql(['edit', 'name', 'count'])
      expect(Object.keys(fresh)).to.include('user')
      expect(['edit' in fresh.user, 'nope' in fresh.user, 'user' in fresh, 'name' in fresh]).to.eql(
        [true, false, true, false],
      )
      expect(JSON.parse(JSON.stringify(fresh.user))).to.eql({
        edit: 'Edit user',
        name: 'User name is %1',
        count: 'There are %1 users',
      })
      expect(JSON.parse(JSON.stringify(fresh)).user.edit).to.equal('Edit user')
      expect(inspect(fresh)).to.include('Edit user')
    })

    it('has the types that chai and template engines look for', () => {
      const t = translate('a: { b: B }\nlist: [A]')
      const types = [t, t.a, t.a.b, t.nope, t.list].map((node) =>
        ({}).toString.call(node).slice(8, -1),
      )
      expect(types).to.eql(['Function', 'Object', 'Function', 'Function', 'Array'])
    })

    it('answers no symbol, and works frozen', () => {
      for (const node of [t, t.user, t.user.edit, t.nope]) {
        expect([node[Symbol.iterator], node[Symbol.toStringTag], node.$$typeof]).to.eql(
          Array(3).fill(undefined),
        )
      }
      expect(Object.freeze(translate(USER).user).edit()).to.equal('Edit user')
    })

    it('indexes and iterates lists, with plurals inside', () => {
      const { months, steps } = translate(
        'months: [~, Jan, Feb]\nsteps:\n- Start\n- { one: One step, other: "%1 steps" }',
      )
      expect([months.length, months[1](), months[0].$translated, months[9]()]).to.eql([
        3,
        'Jan',
        false,
        'months.[9]',
      ])
      expect([...steps].map((step) => step(3))).to.eql(['Start', '3 steps'])
      expect(steps.map((step) => step(1))).to.eql(['Start', 'One step'])
      expect(JSON.stringify(months)).to.equal('[null,"Jan","Feb"]')
    })
  })

  describe('onMissing', () => {
    const yaml = 'hi: Hi %{name}\nfiles: !!pl { 1: One }'

    it('is told what is missing, and may answer', () => {
      const seen = []
      const onMissing = (missing) => (seen.push(missing) < 4 ? `<${missing.kind}>` : undefined)
      const told = translate(yaml, 'en', { onMissing })
      expect([told.a.b(), told.files(5), told.hi(), told.c()]).to.eql([
        '<translation>',
        '<plural>',
        'Hi <placeholder>',
        '[c]',
      ])
      expect(seen.slice(0, 3)).to.eql([
        { kind: 'translation', path: 'a.b', locale: 'en' },
        { kind: 'plural', path: 'files', locale: 'en', name: 'other' },
        { kind: 'placeholder', path: 'hi', locale: 'en', name: 'name' },
      ])
    })

    it('throws when text is asked for, not on a probe', async () => {
      const strict = translate(yaml, 'en', { onMissing: 'throw' })
      expect([strict.a.b.$translated, strict.a.$or('x'), inspect(await strict.a)]).to.eql([
        false,
        'x',
        '[a]',
      ])
      expect(inspect(strict)).to.include('Hi %{name}')
      expect(failure('MISSING_TRANSLATION', () => `${strict.a.b}`).message).to.include('"a.b"')
      failure('MISSING_PLURAL', () => strict.files(5))
      failure('MISSING_PLACEHOLDER', () => strict.hi())
    })
  })
})
