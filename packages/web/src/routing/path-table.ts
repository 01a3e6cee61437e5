// Reads the option `paths`, and refuses a table in which a URL could mean two pages.
import { invalidOption } from '@t18n/core/catalog/options.js'
import { isMapping } from '@t18n/core/source/tree.js'
import { normalizeLocale } from '@t18n/locales'
import {
  isCatchAll,
  isOptional,
  isParam,
  outerIn,
  type PathEntry,
  type Pattern,
  spell,
} from './paths.js'

/** For each path of the application, what readers see: by locale, or one path for them all. */
export type Paths = Readonly<Record<string, string | Readonly<Record<string, string>>>>

const PARAM = /^\[[\w-]+\]$/
const CATCH_ALL = /^(?:\[\.{3}[\w-]+\]|\[\[\.{3}[\w-]+\]\])$/
/** In a spelt segment: what a URL reads otherwise, a bracket, or a param as Express writes it. */
const NO_TEXT = /^\.{0,2}$|^[:*]|[/?#]|%5[B-D]|%(?![\dA-F]{2})/

const refuse = (problem: string): never => invalidOption(`In the option "paths", ${problem}.`)

export const showPattern = (pattern: Pattern): string => decodeURI(`/${pattern.join('/')}`)

function readPattern(path: unknown): Pattern {
  const refusePath = (): never =>
    refuse(`${JSON.stringify(path)} must be a path like /about, /post/[slug] or /docs/[...rest]`)
  if (typeof path !== 'string' || !path.startsWith('/')) return refusePath()
  const segments = path.replace(/\/$/, '').split('/').slice(1)
  return segments.map((segment, index) => {
    if (PARAM.test(segment) || (CATCH_ALL.test(segment) && index === segments.length - 1)) {
      return segments.indexOf(segment) === index ? segment : refusePath()
    }
    return NO_TEXT.test(spell(segment)) ? refusePath() : spell(segment)
  })
}

const paramsOf = (pattern: Pattern): string => pattern.filter(isParam).sort().join()

function readEntry([path, given]: [string, Paths[string]]): PathEntry {
  const inner = readPattern(path)
  const readOuter = (outerPath: unknown): Pattern => {
    const pattern = readPattern(outerPath)
    if (paramsOf(pattern) !== paramsOf(inner))
      refuse(`${outerPath} must have the params of ${path}`)
    return pattern
  }
  if (!isMapping(given)) return { inner, outer: { '': readOuter(given) } }
  const outer: Record<string, Pattern> = { '': inner }
  for (const [code, outerPath] of Object.entries(given)) {
    outer[normalizeLocale(code) ?? refuse(`"${code}" is not a locale code`)] = readOuter(outerPath)
  }
  return { inner, outer }
}

/** Two patterns that share a shape match the same paths, and neither comes before the other. */
export function shapesOf(pattern: Pattern): string[] {
  const shape = pattern.map((each) => (isCatchAll(each) ? '[...]' : isParam(each) ? '[]' : each))
  const shapes = isOptional(pattern.at(-1) ?? '') ? [shape, shape.slice(0, -1)] : [shape]
  return shapes.map((each) => each.join('/'))
}

function refuseCollisions(
  table: readonly PathEntry[],
  patternOf: (entry: PathEntry) => Pattern,
  where = '',
): void {
  const taken = new Map<string, PathEntry>()
  for (const entry of table) {
    const pattern = patternOf(entry)
    for (const shape of shapesOf(pattern)) {
      const other = taken.get(shape)
      if (other) {
        const both = `${showPattern(other.inner)} and ${showPattern(entry.inner)}`
        refuse(`${both} collide at ${showPattern(pattern)}${where}`)
      }
      taken.set(shape, entry)
    }
  }
}

/** The locales that a table names, and `''` for the others. */
export const localesIn = (table: readonly PathEntry[]): Set<string> =>
  new Set(table.flatMap(({ outer }) => Object.keys(outer)))

export function readPaths(paths: Paths = {}): PathEntry[] {
  const table = Object.entries(paths).map(readEntry)
  refuseCollisions(table, ({ inner }) => inner)
  for (const locale of localesIn(table)) {
    refuseCollisions(table, (entry) => outerIn(entry, locale), locale && ` in ${locale}`)
  }
  return table
}
