// Between the inner path, which the application's routes have, and the outer one, which a reader
// sees. A page of Next.js downloads this file, so it imports nothing, and path-table.ts checks.

/** A path's segments: text as `spell` writes it, `[name]`, `[...name]` or `[[...name]]`. */
export type Pattern = readonly string[]

/** One page. The outer pattern under `''` serves the locales that have none of their own. */
export interface PathEntry {
  inner: Pattern
  outer: Readonly<Record<string, Pattern>>
}

/** Both take a path from the root, and keep its last slash, its query and its fragment. */
export interface PathTranslator {
  /** It also takes the inner path itself, and the outer path of another locale. */
  toInner(path: string, locale: string): string
  toOuter(path: string, locale: string): string
}

type Rule = readonly [from: Pattern, to: Pattern]

/** One spelling for all the ways to escape a text, and to compose its letters. */
export function spell(segment: string): string {
  try {
    return encodeURI(decodeURIComponent(segment).normalize())
  } catch {
    return segment
  }
}

export const isParam = (segment: string): boolean => segment.startsWith('[')
export const isOptional = (segment: string): boolean => segment.startsWith('[[')
export const isCatchAll = (segment: string): boolean => /^\[\[?\./.test(segment)

/** A path's segments, and what follows them. The slash of the home page is not a last slash. */
function split(path: string): [segments: string[], tail: string] {
  const end = path.search(/\/?(?:[?#]|$)/)
  return [path.slice(0, end).split('/').slice(1), path.slice(end || 1)]
}

export const isSamePath = (first: string, second: string): boolean =>
  split(first)[0].map(spell).join('/') === split(second)[0].map(spell).join('/')

/** `de-AT` has the paths of `de`, unless it has its own. */
export const outerIn = (entry: PathEntry, locale: string): Pattern =>
  entry.outer[locale] ?? outerIn(entry, locale.slice(0, Math.max(locale.lastIndexOf('-'), 0)))

function fits(pattern: Pattern, segments: readonly string[]): boolean {
  if (!pattern.every((each, index) => each === segments[index] || isParam(each))) return false
  const last = pattern.at(-1) ?? ''
  if (!isCatchAll(last)) return segments.length === pattern.length
  return segments.length >= pattern.length - (isOptional(last) ? 1 : 0)
}

function translate(rules: readonly Rule[], path: string): string {
  const [segments, tail] = split(path)
  const spelt = segments.map(spell)
  // An empty segment could come to stand first, and to a browser `//example.com` is another site.
  const rule = !segments.includes('') && rules.find(([from]) => fits(from, spelt))
  if (!rule) return path
  const [from, to] = rule
  const filled = to.flatMap((segment) => {
    if (!isParam(segment)) return segment
    const index = from.indexOf(segment)
    return segments.slice(index, isCatchAll(segment) ? undefined : index + 1)
  })
  return `/${filled.join('/')}${filled.length ? tail : tail.replace(/^\//, '')}`
}

/** From the left, a text comes before a param, and that before a catch-all. */
function byPrecedence(rules: Rule[]): Rule[] {
  const rank = ([from]: Rule): string =>
    from.map((segment) => (isCatchAll(segment) ? 2 : isParam(segment) ? 1 : 0)).join('')
  return rules.sort((first, second) => rank(first).localeCompare(rank(second)))
}

/** @param table As `readPaths` gives it. Only a site's own locales may be asked for. */
export function pathTranslator(table: readonly PathEntry[]): PathTranslator {
  const ofAnyLocale = byPrecedence(
    table.flatMap(({ inner, outer }) => Object.values(outer).map((each): Rule => [each, inner])),
  )
  const byLocale = new Map<string, { inward: Rule[]; outward: Rule[] }>()

  function rulesOf(locale: string): { inward: Rule[]; outward: Rule[] } {
    let rules = byLocale.get(locale)
    if (!rules) {
      const outward = table.map((entry): Rule => [entry.inner, outerIn(entry, locale)])
      const own = outward.map(([inner, outer]): Rule => [outer, inner])
      const untranslated = table.map(({ inner }): Rule => [inner, inner])
      const inward = [...byPrecedence([...own, ...untranslated]), ...ofAnyLocale]
      rules = { inward, outward: byPrecedence(outward) }
      byLocale.set(locale, rules)
    }
    return rules
  }

  return {
    toInner: (path, locale) => translate(rulesOf(locale).inward, path),
    toOuter(path, locale) {
      const { inward, outward } = rulesOf(locale)
      const outer = translate(outward, path)
      // The post `/post/neu` keeps that path, if `/beitrag/neu` is the form at `/post/new`.
      return outer === path || isSamePath(translate(inward, outer), path) ? outer : path
    },
  }
}
