import { expect } from 'chai'
import { Filters } from 't18n'
import { codes, open, refusal } from './support.js'

const read = (tree, locale = 'en') => open({ [`${locale}.json`]: JSON.stringify(tree) }, { locale })

describe('JSON files', () => {
  it('keeps the spelling of numbers', () => {
    const { t } = open({ 'en.json': '{"a": [1.10, 3, true, 12345678901234567890]}' })
    expect(t.a.$data()).to.deep.equal(['1.10', 3, true, '12345678901234567890'])
  })

  it('takes comments, trailing commas and an empty file', () => {
    expect(open({ 'en.json': '{ // note\n"a": "A", }', 'en/b.json': '' }).t.a()).to.equal('A')
  })

  it('lets the last of two keys win, and names both lines', () => {
    const { t, warnings } = open({ 'en.json': '{\n"a": "First",\n"a": "Last"\n}' })
    expect(t.a()).to.equal('Last')
    expect(warnings[0].message).to.match(/"a".*line 2.*line 3/)
  })

  it('keeps __proto__ as data', () => {
    const { t } = open({
      'en.json': '{"a": {"__proto__": {"x": "X"}}, "__proto___one": "1", "__proto___other": "2"}',
    })
    expect([t('a.__proto__.x'), t('__proto__', 2), {}.x]).to.deep.equal(['X', '2', undefined])
  })

  for (const [text, remedy] of [
    ['{"a": "A"\n"b": "B"}', /comma/],
    ['{"a": "A",\n\'b\': "B"}', /double quotes/],
    ['{"a": "A",\n"b": "C:\\dir"}', /backslash/],
    ['{"a": "A",\n"b": "half', /Close this string/],
    ['{"a": "A",\n"b": "B"', /closing \}/],
  ]) {
    it(`gives the line and remedy for ${JSON.stringify(text)}`, () => {
      const error = refusal('en.json', text)
      expect(error).to.include({ code: 'INVALID_JSON', line: 2 })
      expect(error.message).to.match(remedy)
    })
  }

  it('takes link_one and link_many for two keys, unless they have a count', () => {
    for (const locale of ['en', 'fr', 'ru']) {
      const { t } = read({ link_one: 'Link one', link_many: 'Link many' }, locale)
      expect([t.link.$translated, t.link_many()]).to.deep.equal([false, 'Link many'])
    }
    expect(read({ n_one: 'файл', n_few: 'файла', n_many: 'файлов' }, 'ru').t.n(3)).to.equal('файла')
  })

  it('makes a working plural of Russian forms without _other', () => {
    const { t } = read(
      { n_one: '{{count}} файл', n_few: '{{count}} файла', n_many: '{{count}} файлов' },
      'ru',
    )
    expect([21, 3, 5, 1.5].map((n) => t.n(n))).to.deep.equal([
      '21 файл',
      '3 файла',
      '5 файлов',
      '1,5 файлов',
    ])
  })

  it('reads the _plural of older i18next', () => {
    const { t } = read({ item: 'An item', item_plural: '{{count}} items' })
    expect([t.item(), t.item(1), t.item(2)]).to.deep.equal(['An item', 'An item', '2 items'])
  })

  it('picks an ordinal without being told to, if the key has nothing else', () => {
    expect(read({ at_ordinal_two: '%1nd', at_ordinal_other: '%1th' }).t.at(22)).to.equal('22nd')
  })

  describe('with ordinary snake_case keys', () => {
    const keys = {
      step_one: 'Add {{count}} eggs',
      step_two: 'Stir',
      user: 'User %1',
      user_name: 'Name',
      page: 'Page %1',
      page_one: 'First page',
      page_other: 'Another page',
      reason: 'Reason',
      reason_other: 'Something else',
      plan_one: 'Basic',
      plan_two: 'Plus',
      plan_three: 'Pro',
      plan_other: 'Custom',
      button_ok: 'OK',
      title: 'Title',
      title_short: 'T',
      menu: { title: 'Menu' },
      menu_one: 'A',
      menu_other: 'B',
    }

    it('keeps each under its own name, and makes up no others', () => {
      const { t } = read(keys)
      expect(t.$keys.filter((key) => /^(step|plan|button)$/.test(key))).to.deep.equal([])
      expect(
        Object.fromEntries(
          Object.keys(keys).map((key) => [key, key === 'menu' ? t.menu.$data() : t[key]()]),
        ),
      ).to.deep.equal(keys)
    })

    it('does not take their arguments for counts or contexts', () => {
      const { t } = read(keys)
      expect([t.user('name'), t.page(1), t.reason(2)]).to.deep.equal([
        'User name',
        'Page 1',
        'Reason',
      ])
    })

    it('lets the bare key of a half-translated list fall back', () => {
      const files = { 'en.json': '{"gender": "Gender"}', 'de.json': '{"gender_male": "Mann"}' }
      expect(open(files, { locale: 'de' }).t.gender()).to.equal('Gender')
    })

    it('keeps the forms of a real plural reachable too', () => {
      const { t } = read({ item_one: 'An item', item_other: 'Items' })
      expect([t.item(2), t.item_one()]).to.deep.equal(['Items', 'An item'])
    })
  })

  it("makes a pipe of a format that is the user's own", () => {
    Filters.addPipe('jsonWrap', (value, mark) => mark + value + mark)
    expect(read({ a: '{{x, jsonWrap(*), uppercase}}' }).t.a({ x: 'y' })).to.equal('*Y*')
  })

  it('warns, with the line, of what it cannot carry over', () => {
    const { t, warnings } = open({
      'en.json': '{\n"a": "$t(error.{{code}})",\n"b": "{{n, number(useGrouping: false)}}"}',
    })
    expect(codes(warnings)).to.deep.equal(['INEXACT_PLACEHOLDER', 'INEXACT_PLACEHOLDER'])
    expect(warnings.map(({ line }) => line)).to.deep.equal([2, 3])
    expect([t.a({ code: 'x' }), t.b({ n: 1000 })]).to.deep.equal(['$t(error.x)', '1,000'])
  })
})
