// Arbitrary options `paths` and `domains`, and URLs for them. Few words make many near collisions.
import fc from 'fast-check'

export const LOCALES = ['en', 'de', 'de-AT', 'ja']
const INNER = ['a', 'b', 'post']
const OUTER = ['x', 'über', '会社']
const VALUES = [...INNER, ...OUTER, 'de', 'a%2Fb', 'o%CC%88', '%', 'c.d', 'evil.test']
const JUNK = [
  ...VALUES,
  'u%CC%88ber',
  ...LOCALES,
  'DE',
  '',
  '.',
  '..',
  '%2e',
  '\\',
  '%5C',
  '@evil.test',
]

const oneOf = (list) => fc.constantFrom(...list)
const pathOf = (segments) => `/${segments.join('/')}`

/** A pattern with these params. Only `first` may be its first segment, if there are such words. */
function pattern(params, rest, first) {
  const words = fc.array(oneOf([...INNER, ...OUTER]), { maxLength: 1 })
  const middle = words.chain((some) => {
    const all = [...some, ...params]
    return fc.shuffledSubarray(all, { minLength: all.length })
  })
  const start = first ? oneOf(first).map((word) => [word]) : fc.constant([])
  return fc.tuple(start, middle).map((parts) => pathOf([...parts.flat(), ...rest]))
}

/** If `isApart`, no outer pattern starts like an inner one, so every page can have a URL. */
export function tables(isApart) {
  const entry = fc
    .tuple(fc.subarray(['[p]', '[q]']), oneOf([[], [], ['[...r]'], ['[[...r]]']]))
    .chain(([params, rest]) => {
      const outer = pattern(params, rest, isApart && OUTER)
      const byLocale = fc.dictionary(oneOf(LOCALES), outer, { minKeys: 1, noNullPrototype: true })
      return fc.tuple(pattern(params, rest, isApart && INNER), byLocale)
    })
  return fc.array(entry, { minLength: 1, maxLength: 5 }).map(Object.fromEntries)
}

const tails = oneOf(['', '', '/', '?q=/a', '/?q'])

/** Gives the path of a page that fits one of a table's patterns. */
function filled(patterns, words) {
  return fc
    .tuple(oneOf(patterns), fc.array(oneOf(words), { minLength: 4, maxLength: 4 }), fc.nat(2))
    .map(([each, [p, q, ...rest], count]) =>
      each
        .replace('[p]', p)
        .replace('[q]', q)
        .replace('/[[...r]]', count ? pathOf(rest.slice(0, count)) : '')
        .replace('[...r]', rest.slice(0, count || 1).join('/')),
    )
}

const escaped = (path) => path.replace(/[^ -~]+/g, encodeURI)

export const innerPaths = (table) =>
  fc.tuple(filled(Object.keys(table), VALUES), tails).map((parts) => escaped(parts.join('')))

/** With or without a prefix: the table's paths in any locale, with anything for a param, and junk. */
export function anyPaths(table) {
  const patterns = Object.entries(table).flatMap(([inner, outer]) => [
    inner,
    ...Object.values(outer),
  ])
  const path = fc.oneof(filled(patterns, JUNK), fc.array(oneOf(JUNK), { maxLength: 3 }).map(pathOf))
  const prefix = oneOf(['', '', '/DE', ...LOCALES.map((code) => `/${code}`)])
  return fc.tuple(prefix, path, tails).map((parts) => escaped(parts.join('').replace(/^\/?/, '/')))
}

export const HOSTS = ['one.test', 'two.test', 'two.test:8443']

export const domains = fc.dictionary(oneOf(HOSTS), fc.shuffledSubarray(LOCALES, { minLength: 1 }), {
  minKeys: 1,
  noNullPrototype: true,
})
