import { expect } from 'chai'
import fc from 'fast-check'
import { I18n, MemoryLoader, safe, Typed } from 't18n'
import { clientOf, outcome } from './support.js'

const from = (...items) => fc.constantFrom(...items)
const joined = (piece) =>
  fc.array(piece, { minLength: 1, maxLength: 5 }).map((all) => all.join(' '))

const FORMATS = 'standard full date time short medium long month'.split(' ')
const WORDS = ['a', "it's", '1 < 2 & 3', '100%%', '<b>x</b>', '<br/>', '<0>%{name}</0>', '<i>']
const PLACEHOLDERS = [
  ...['%1', '%2', '%{name}', '{{name}}', '%{count}', '%{user.name}', '%{day}', '%{nope}'],
  ...'upper lower title capitalize cut:a raw url join list list:or pluralize yesno yesno:n,y empty_if_true:x'
    .split(' ')
    .map((pipe) => `%{name|${pipe}}`),
  ...[
    '%{nope|default_if_none:-}',
    '%{1|empty_if_false:x}',
    '%{name|unknown}',
    '%{names|list|upper}',
  ],
  ...'number number:0 number:1 number:percent number:compact currency:EUR currency raw sprintf:"%.2f"'
    .split(' ')
    .map((pipe) => `%{count|${pipe}}`),
  ...FORMATS.map((format) => `%{day|datetime:${format}}`),
  ...['%{day|date}', '%{day|datetime}', '%{day|date:"D j M"}', '%{day|datetime:"%-d %B"}'],
  ...[
    '%{.plain}',
    '%{.plain|upper}',
    '%{.bold}',
    '%{.bold|upper}',
    '%{.cats}',
    '%{.cats(count=3)}',
  ],
  ...['%{.absent}', '%{.branch}', '%{.english}', '%{constructor}'],
]
const MARKUP = [
  ...[
    '**%{name}**',
    '[a](%{url})',
    '[%1](/x "%{name}")',
    '&copy; &#169;',
    '<img src=%1 alt="it\'s %2">',
  ],
  ...[
    "<a href='%{url}'>b</a>",
    '<a href="/s?q=%{name|url}&amp;a=b">c</a>',
    '<p>a<p>b',
    '<!-- %1 -->',
  ],
]

const plainText = joined(from(...WORDS, ...PLACEHOLDERS))
const markup = fc
  .tuple(
    from('markdown', 'markdown_inline', 'textile', 'html', 'escape'),
    joined(from(...WORDS, ...PLACEHOLDERS, ...MARKUP)),
  )
  .map(([tag, text]) => new Typed(tag, text))
const text = fc.oneof(plainText, plainText, markup)
const formsOf = (keys, form) =>
  fc.record(Object.fromEntries(keys.split(' ').map((key) => [key, form])), { requiredKeys: [] })
const tagged = (tag, keys, form = text) => formsOf(keys, form).map((forms) => new Typed(tag, forms))
const plural = fc.oneof(
  tagged('pl', '0 1 2 5 n'),
  tagged('pl', 'zero one few many other uncounted'),
  tagged('ordinal', '1 2 3 one other'),
  formsOf('one few other', plainText),
)
const message = fc.oneof(
  { arbitrary: text, weight: 3 },
  plural,
  tagged('gender', 'm female other', fc.oneof(text, plural)),
  tagged('select', 'Ann true 1 other'),
  tagged('context', 'menu other'),
  fc.array(fc.oneof(text, from(null, 1.5, true)), { maxLength: 3 }),
)

const count = from(0, 1, 2, 3, 5, 21, 1.2, 1.5, -1, 1200, 1234567.891, '2', 10n ** 15n)
const value = fc.oneof(
  count,
  from('Ann', 'f', '<b>"x\'', 'javascript:go()', '', true, null, ['a', 'b'], safe('<i>"s"</i>')),
)
const bag = fc.record(
  {
    name: value,
    count,
    url: from('/a?b&c', ' Java\tscript:go()'),
    names: from(['a', 'b', 'c']),
    day: from(new Date('2024-03-04T23:30:00Z'), '2024-12-01'),
    user: from({ name: 'Bo' }),
    gender: from('m', 'male', 'f', 'x'),
    context: from('menu', 'x'),
    currency: from('JPY'),
  },
  { requiredKeys: [] },
)
const args = fc.oneof(
  fc.tuple(bag),
  fc.tuple(bag),
  fc.tuple(value, bag),
  fc.array(value, { maxLength: 2 }),
)

const OTHERS = {
  plain: 'Acme & %{name}',
  bold: new Typed('html', '<b>%1</b>'),
  cats: { one: 'a cat', other: '%{count} cats' },
  branch: { a: 'A' },
}
const options = from(
  {},
  {},
  { filters: { on: ['global_escape_html'] } },
  { filters: { on: ['isolate_variables', 'brace_variables'] } },
  { regional: true },
)

describe('the client', () => {
  it('gives what the server gives, for every tag, pipe and named format', () => {
    const locale = from('en', 'de-AT', 'ru', 'fr-CA', 'ar-EG', 'ja')
    const property = fc.property(
      message,
      fc.array(args, { maxLength: 4 }),
      locale,
      options,
      (m, calls, code, given) => {
        const loader = new MemoryLoader({ en: { english: 'English %1', ...OTHERS } })
        loader.add(code.slice(0, 2), { ...OTHERS, m })
        const server = new I18n(code, loader, { timeZone: 'Asia/Tokyo', onWarning() {}, ...given })
        if (!server.t.m.$translated) return
        const client = clientOf(server.bundle(['m']))
        const both = (read) =>
          expect(
            outcome(() => read(client.t)),
            `${read}`,
          ).to.eql(outcome(() => read(server.t)))
        both(({ m }) => [m.$keys, m.$locale, m.$path, JSON.stringify(m)])
        if (!JSON.stringify(server.bundle(['m']).needs ?? '').includes('advanced'))
          both(({ m }) => m.$data())
        for (const each of calls) {
          both((t) => t('m', ...each))
          both((t) => t.m.$html(...each))
          both((t) => t.m.$parts(...each))
        }
      },
    )
    fc.assert(property, { seed: 13, numRuns: 600 })
  })
})

/** For each syntax: pieces of a text, what makes a choice of texts, and the messages referred to. */
const SYNTAXES = {
  icu: {
    pieces: [
      ...["it''s '{'a'}'", '%1', '{name}', '{0}', '{nope}', '<b>{name}</b>', '<0>a</0>', '<br/>'],
      ...[
        '',
        ', integer',
        ', percent',
        ', ::currency/EUR',
        ', ::compact-short',
        ', ::scale/100 .0',
      ].map((style) => `{count, number${style}}`),
      ...['date', 'date, long', 'date, ::yMMMd', 'time', 'time, short'].map((as) => `{day, ${as}}`),
    ],
    choices: (a, b) => [
      `a {count, plural, =0 {${a}} one {# ${b}} few {#} other {${a} #}} z`,
      `{count, plural, offset:1 =1 {${a}} one {# ${b}} other {#}}`,
      `{count, selectordinal, one {#st} two {${a}} other {# ${b}}}`,
      `{gender, select, m {${a}} other {{count, plural, one {${b}} other {#}}}}`,
    ],
    others: {},
  },
  i18next: {
    pieces: [
      ...[
        '%1',
        '{{name}}',
        '{{- name}}',
        '{{user.name}}',
        '{{count}}',
        '<1>{{name}}</1>',
        '{{nope}}',
      ],
      ...['number', 'number(minimumFractionDigits: 2)', 'currency(EUR)', 'relativetime(day)'].map(
        (format) => `{{count, ${format}}}`,
      ),
      ...[
        '{{day, datetime}}',
        '{{names, list}}',
        '$t(plain)',
        '$t(cats, {"count": 2})',
        '$t(absent)',
      ],
    ],
    choices: (a, b) => [
      { m_zero: a, m_one: b, m_other: a },
      { m: a, m_menu: b },
      { m_menu: a, m_x: b },
      { m: a, m_one: b, m_other: a, m_menu_one: a, m_menu_other: b },
      { m_ordinal_one: a, m_ordinal_other: b, m_other: a },
      { m_0: a, m_1: b, m_2: a },
    ],
    others: { plain: 'Acme {{name}}', cats_one: 'a cat', cats_other: '{{count}} cats' },
  },
  rails: {
    pieces: [
      '%1',
      '%{name}',
      '%{count}',
      '%<count>.2f',
      '%<count>05d',
      '%%{a}',
      '<b>%{name}</b>',
      '%{nope}',
    ],
    choices: (a, b) => [{ m: { zero: a, one: b, other: a } }, { m: ':plain' }, { m: { html: a } }],
    others: { plain: 'Acme %{name}' },
  },
  vue: {
    pieces: [
      '%1',
      '{name}',
      '{0}',
      '{n}',
      '{count}',
      "{'@'}",
      '@:plain',
      '@.upper:plain',
      '@.capitalize:plain',
    ],
    choices: (a, b) => [`${a} | ${b}`, `${a} | ${b} | {n} ${a}`],
    others: { plain: 'acme {name}' },
  },
}

describe('the client, under a named syntax', () => {
  for (const [syntax, { pieces, choices, others }] of Object.entries(SYNTAXES)) {
    it(`gives what the server gives for ${syntax}`, () => {
      const piece = joined(from(...pieces))
      const messages = fc
        .tuple(piece, piece)
        .chain(([a, b]) => from(a, new Typed('markdown', a), ...choices(a, b)))
        .map((m) => (typeof m === 'string' || m instanceof Typed ? { m } : m))
      const calls = fc.array(fc.oneof(args, args, fc.constant([{ count: 1, ordinal: true }])), {
        minLength: 1,
        maxLength: 4,
      })
      const code = from('en', 'ru', 'de-AT')
      const property = fc.property(messages, calls, code, (tree, given, locale) => {
        const loader = new MemoryLoader({ [locale.slice(0, 2)]: { ...others, ...tree } })
        const settings = { syntax, regional: true, timeZone: 'Asia/Tokyo', onWarning() {} }
        const server = new I18n(locale, loader, settings)
        const client = clientOf(server.bundle())
        for (const each of given) {
          const m = (t) => (tree.m?.html ? t.m.html : t.m)
          for (const read of [
            (t) => m(t)(...each),
            (t) => m(t).$html(...each),
            (t) => m(t).$parts(...each),
          ]) {
            expect(
              outcome(() => read(client.t)),
              `${read}`,
            ).to.eql(outcome(() => read(server.t)))
          }
        }
      })
      fc.assert(property, { seed: 13, numRuns: 250 })
    })
  }
})
