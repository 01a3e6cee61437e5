import { expect } from 'chai'
import i18next from 'i18next'
import { FileLoader, Filters } from 't18n'
import { browserT } from '../compile/support/browser-runtime.js'
import { open } from '../files/support.js'
import { folder } from '../support/folders.js'
import { HOSTS } from './hosts.js'
import { reading } from './support.js'

const translation = {
  title: 'Root title',
  app: 'Kettle',
  plain: '%1 %% %{name} {name} {{ name }} {{- name}} {{user.name}} {{big}} {{absent}} $t <0>a</0>',
  formats: [
    '{{big, number}} {{big, number(minimumFractionDigits: 2; useGrouping: false)}}',
    '{{big, currency(USD)}} {{big, currency(currency: EUR; currencyDisplay: code)}}',
    "{{when, datetime}} {{when, datetime(weekday: 'long'; month: long)}}",
    '{{ago, relativetime}} {{ago, relativetime(quarter)}} {{ago, relativetime(range: week; style: short)}}',
    '{{names, list}} {{names, list(type: disjunction)}}',
  ].join(' '),
  item_zero: 'none',
  item_one: '{{count}} one',
  item_few: '{{count}} few',
  item_many: '{{count}} many',
  item_other: '{{count}} other',
  inbox: 'Mail %1',
  inbox_zero: 'No mail',
  friend: 'friend',
  friend_open: 'open friend',
  status_open: 'Open',
  status_closed: 'Closed',
  nested: `$t(app) ($t(common:own)) $t(item, {"count": {{girls}} }) $t(item, {'count': 1})`,
  options:
    '$t(status, {"context": "{{context}}"}) $t(title, {"ns": "common"}) $t(common:hi, {"name": "a, (b)"})',
}
const common = {
  title: 'Common title',
  own: 'Own',
  hi: 'Hi, {{name}}',
  deep: { title: 'Not this', both: '$t(title) / $t(translation:title) / $t(app)' },
}

describe('the syntax i18next', () => {
  const pattern = ['{locale}/translation.json', '{locale}/{namespace}.json']

  for (const lng of ['en', 'pl', 'ja']) {
    it(`equals i18next in ${lng}, on a server and compiled`, async () => {
      const theirs = i18next.createInstance()
      await theirs.init({
        lng,
        resources: { [lng]: { translation, common } },
        fallbackNS: 'translation',
        interpolation: { escapeValue: false },
        showSupportNotice: false,
      })
      const files = {
        [`${lng}/translation.json`]: JSON.stringify(translation),
        [`${lng}/common.json`]: JSON.stringify(common),
      }
      const { t, dir, warnings } = open(files, { locale: lng, pattern, syntax: 'i18next' })
      const page = await browserT(lng, new FileLoader(dir, { pattern }), { syntax: 'i18next' })
      const named = { name: 'Ann', user: { name: 'Bob' }, big: 12345.678, girls: 5, ago: -3 }
      for (const count of [0, 1, 2, 5, 1200, 1.5]) {
        const context = count % 2 ? 'open' : 'closed'
        const given = {
          ...named,
          count,
          context,
          when: new Date(2024, 2, 4),
          names: ['a', 'b', 'c'],
        }
        for (const key of [
          'plain',
          'formats',
          'item',
          'inbox',
          'friend',
          'status',
          'nested',
          'options',
        ]) {
          const expected = theirs.t(key, given)
          expect([t(key, given), page(key, given)], `${key} ${count}`).to.eql([expected, expected])
        }
      }
      const expected = theirs.t('deep.both', { ns: 'common' })
      expect([t.common.deep.both(), page.common.deep.both()]).to.eql([expected, expected])
      expect(warnings).to.eql([])
    })
  }

  for (const [where, host] of Object.entries(HOSTS)) {
    it(`is shown as written where JSON is read without it, and a value is absent, ${where}`, async () => {
      const texts = {
        a: '{{n, number}} {{x}}',
        b_one: 'A {{n,uppercase}}',
        b_other: '{{n, uppercase}}',
      }
      for (const tree of [texts, { en: texts }]) {
        const t = await host(folder({ 'en.json': JSON.stringify(tree) }), {})
        expect([t.a(), t.b(1), t.b(2)]).to.eql(Object.values(texts))
      }
    })
  }

  it('leaves each text as it is written', () => {
    const { dir } = open({ 'en.json': JSON.stringify(translation) })
    const { nested, formats } = new FileLoader(dir, { syntax: 'i18next' }).load('en')
    expect([nested, formats]).to.eql([translation.nested, translation.formats])
  })

  for (const [locale, expected] of Object.entries({
    ru: { 1: 0, 21: 0, 2: 1, 5: 2, 0: 2 },
    cs: { 1: 0, 3: 1, 5: 2 },
    ar: { 0: 0, 1: 1, 2: 2, 3: 3, 11: 4, 100: 5 },
    sl: { 5: 0, 101: 1, 2: 2, 3: 3 },
    lv: { 21: 0, 10: 1, 0: 2 },
    ja: { 1: 0, 2: 0 },
  })) {
    it(`reads numbered plurals in ${locale}`, () => {
      const forms = Object.values(expected).map((number) => [
        `item_${number}`,
        `${number}:{{count}}`,
      ])
      const text = JSON.stringify(Object.fromEntries(forms))
      const { t } = open({ [`${locale}.json`]: text }, { locale, syntax: 'i18next' })
      for (const [count, number] of Object.entries(expected)) {
        expect(t.item(Number(count))).to.equal(`${number}:${count}`)
      }
    })
  }

  it('takes a longer row of numbered keys for a list', () => {
    const text = JSON.stringify({ step_0: 'a', step_1: 'b', step_2: 'c', step_3: 'd' })
    const { t } = open({ 'ru.json': text }, { locale: 'ru', syntax: 'i18next' })
    expect([t.step.$translated, t.step_1()]).to.eql([false, 'b'])
  })

  it('gathers suffixes in YAML too', () => {
    const text = 'a: &a\n  n_one: One\n  n_other: "{{count}} of them"\nb: *a'
    const { t } = open({ 'en.yml': text }, { syntax: 'i18next' })
    expect([t.a.n(1), t.b.n(2)]).to.eql(['One', '2 of them'])
  })

  it("takes another format for a pipe, and the call's currency", () => {
    Filters.addPipe('bracket', (value, marks) => marks[0] + value + marks[1])
    const m = '{{n, number, bracket([])}} $t(a, uppercase) {{n, currency}}'
    const { t } = reading('i18next', { m, a: 'a' })
    expect(t.m({ n: 1200, currency: 'EUR' })).to.equal('[1,200] A €1,200.00')
  })

  for (const [text, cause] of [
    ['$t(error.{{code}})', 'cannot come from an argument'],
    ['$t(a, {"lng": "de"})', 'cannot change the language'],
    ['$t(a, {"b": [1]})', 'an option of $t()'],
  ]) {
    it(`skips ${text}, and says why`, () => {
      const { t, warnings } = reading('i18next', { m: text })
      expect(t.m()).to.equal('[m]')
      expect(warnings[0].message).to.include(cause)
    })
  }
})
