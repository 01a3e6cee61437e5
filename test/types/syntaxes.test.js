import { expect } from 'chai'
import { Catalog } from 't18n'
import { project } from '../cli/support.js'
import { tsc } from './project.js'
import { typeErrors } from './runner.js'

/** By syntax: the locales, the calls that must compile and be whole, and those that must not compile. */
const CATALOGS = {
  icu: {
    en: {
      files: '{n, plural, one {# file} other {# files}} of {name}',
      only: '{n, plural, one {# file} other {# files}}',
      flat: '{n, plural, one {# file} other {# files}} of {name}',
      two: '{a, plural, other {#}} {count, plural, other {#}}',
      who: '{who, select, she {She} other {They}} <link>left</link><br/>',
      pair: '{0} and {1, number}',
      day: '{day, date, short}, {sum, number, currency}',
      hi: 'Hi {name}',
      dir: '{dir, select, undefined {None} other {Some}}',
    },
    ja: { only: '{n}件', flat: '{name} {n}件', hi: '{g, select, f {{name}ちゃん} other {{name}}}' },
    right: [
      "files({ n: 5, name: 'A' })",
      "files(5, { name: 'A' })",
      'only(5)',
      'dir({})',
      'dir({ dir: null })',
      "flat({ n: 5, name: 'A' })",
      'two({ a: 1, count: 2 })',
      "who({ who: 'she' })",
      "who({ who: 'it' })",
      "pair('a', 2)",
      "pair(['a', 2])",
      "pair({ 0: 'a', 1: 2 })",
      "day({ day: new Date(), sum: '1.50', currency: 'EUR' })",
      "hi({ name: 'A' })",
      "hi({ name: 'A', g: 'f' })",
    ],
    wrong: [
      'files(5)',
      "files({ n: 'five', name: 'A' })",
      "flat(5, { name: 'A' })",
      'two(1, { a: 1 })',
      'who()',
      "pair('a')",
      "pair('a', 'b')",
      'day({ day: new Date(), sum: 1 })',
      "hi('A')",
      'only()',
    ],
    tags: { who: "'br' | 'link'", hi: 'never' },
  },
  vue: {
    en: {
      cars: 'car | {n} cars',
      posts: '{0} post | {0} posts',
      hi: 'Hi {name}',
      again: '@:hi !',
      owns: '{name} has one | {name} has {count}',
    },
    right: [
      'cars(5)',
      "owns({ name: 'A' }, 3)",
      "owns({ name: 'A', count: '1K' }, 1000)",
      'cars({ n: 5 })',
      'cars({ count: 5 })',
      "posts(['1K'], 1000)",
      'posts(5)',
      "again({ name: 'A' })",
      'cars({}, { plural: 2 })',
      "owns({ name: 'A' }, { plural: 2 })",
      "owns(2, { named: { name: 'A' } })",
      "posts(2, { list: ['1K'] })",
    ],
    wrong: [
      'owns({}, { plural: 2 })',
      'owns(2, { named: {} })',
      'cars()',
      "cars('five')",
      "posts(['1K'])",
      'again()',
    ],
  },
  i18next: {
    en: {
      n_one: '{{count}} a',
      n_other: '{{count}} b',
      status_open: 'Open {{by}}',
      status_shut: 'Shut {{by}}',
      pal: 'Pal',
      link: '<a href="/">b</a><br>',
      pal_male: 'He',
      both: '$t(n, {"count": {{girls}} }) {{user.name}} %1',
    },
    right: [
      'n(5)',
      'n({ count: 5 })',
      "status({ context: 'open', by: 'A' })",
      "status_open({ by: 'A' })",
      'pal()',
      "pal({ context: 'male' })",
      "both({ girls: 2, user: { name: 'A' } })",
    ],
    wrong: [
      'n()',
      "status({ by: 'A' })",
      "status({ context: 'ajar', by: 'A' })",
      "both({ user: { name: 'A' } })",
    ],
    tags: { link: "'a' | 'br'" },
  },
  rails: {
    en: 'a:\n  price: "%<sum>.2f %1"\nb: :a\nc: :a.price\nn: { one: a, other: "%{count} b" }\nd_html: <a href="/">x</a>',
    right: ['a.price({ sum: 1 })', 'b.price({ sum: 1 })', 'c({ sum: 1 })', 'n(5)'],
    wrong: ['a.price({ sum: new Date() })', 'b()', 'c()'],
    tags: { d_html: "'a'" },
  },
  t18n: {
    en: [
      'fee: 1% fee',
      "size: !!select { a: A, 'null': Nil, undefined: None }",
      'feeFor: 1% for %{name}',
      "price: '%{sum|currency}'",
      'accept: <link><b>terms</b></link>',
      "more: '%{.accept} <Enter>'",
      "note: !!markdown_inline '**[x](%{url|url})**'",
      "files: !!icu '{n, plural, one {# file} other {# files}}'",
    ].join('\n'),
    tr: "fee: '%1 komisyon'\nfeeFor: '%{name} %1'",
    right: [
      "price({ sum: '1234.50', currency: 'JPY' })",
      'files(5)',
      'fee(1)',
      'size(null)',
      'size()',
    ],
    alsoCompile: ['fee()', "feeFor({ name: 'A' })"],
    wrong: ['price({ sum: 5 })', 'files()', 'feeFor()'],
    tags: { accept: "'b' | 'link'", more: "'b' | 'link'", note: "'a' | 'strong'", fee: 'never' },
  },
}

describe('generated types', () => {
  it('take the calls that work in each syntax and locale, and no wrong one, and know the tags', async () => {
    const work = project({})
    const files = []
    for (const [syntax, catalog] of Object.entries(CATALOGS)) {
      const { right, alsoCompile = [], wrong, tags = {}, ...locales } = catalog
      const own = Object.entries(locales).map(([code, content]) =>
        typeof content === 'string'
          ? [`${code}.yml`, content]
          : [`${code}.json`, JSON.stringify(content)],
      )
      const { dir } = project(Object.fromEntries(own.map(([name, text]) => [`i18n/${name}`, text])))
      await work.run(
        'types',
        `${dir}/i18n`,
        '--syntax',
        syntax,
        '--name',
        'T',
        '-o',
        `${syntax}-t.d.ts`,
      )
      const lines = [
        `import type { T } from './${syntax}-t.js'`,
        'declare const t: T',
        'type Same<A, B> = [A, B] extends [B, A] ? true : false',
        ...[...right, ...alsoCompile].map((call) => `t.${call}`),
        ...wrong.map((call) => `// @ts-expect-error\nt.${call}`),
        ...Object.entries(tags).map(
          ([key, names]) =>
            `const ${key}: Same<NonNullable<T['${key}']['$tags']>, ${names}> = true`,
        ),
      ]
      work.write(`${syntax}.ts`, lines.join('\n'))
      files.push(`${syntax}.ts`)

      const runtime = new Catalog(`${dir}/i18n`, { syntax, onMissing: 'throw' })
      for (const code of Object.keys(locales)) {
        for (const call of right) {
          const text = new Function('t', `return t.${call}`)(runtime.i18n(code).t)
          expect(text, `${code} ${call}`).to.match(/^[^{[]+$/)
        }
      }
    }
    expect(typeErrors(work.dir, tsc, files)).to.equal('')
  })
})
