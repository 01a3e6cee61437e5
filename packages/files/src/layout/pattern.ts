import { T18nError } from '@t18n/locales'
import { codeInName, isKnown, isPlausible, isWordy } from './locale-name.js'
import { type Layout, type Placement, toNamespace } from './placement.js'

/** Stands for the locale in a path while it is matched. No file name can hold it. */
const LOCALE = '\0'
const NAMESPACE = '(?<namespace>.+)'
const EXTENSION = '[^./]+'
const MAX_SUBTAGS = 5

/** With the spellings of i18nice's `filename_format` and i18next's `loadPath`. */
const FIELDS = new Map([
  ['{locale}', LOCALE],
  ['{{lng}}', LOCALE],
  ['{namespace}', NAMESPACE],
  ['{{ns}}', NAMESPACE],
  ['{ext}', EXTENSION],
  ['{format}', EXTENSION],
  ['*', '[^/]*'],
])

/** The layout of the option `pattern`. Of several patterns, the first that fits a file places it. */
export function patternLayout(pattern: unknown, extensions: readonly string[]): Layout {
  const patterns: unknown[] = Array.isArray(pattern) && pattern.length ? pattern : [pattern]
  const expressions = patterns.map((each) => compile(each, extensions))
  return (names) => {
    const placed = new Map<string, Placement>()
    for (const name of names) {
      const placement = expressions.map((expression) => place(name, expression)).find(Boolean)
      if (placement) placed.set(name, placement)
    }
    return placed
  }
}

/** The pattern describes the end of the path. Folders above that end are namespaces. */
function compile(pattern: unknown, extensions: readonly string[]): RegExp {
  const invalid = (problem: string) =>
    new T18nError(
      'INVALID_OPTION',
      `The option "pattern" ${problem}. An example is '{namespace}.{locale}.{ext}'.`,
    )
  if (typeof pattern !== 'string') throw invalid('must be a string or a list of strings')
  if (/^\/|(^|\/)\.\.\//.test(pattern)) throw invalid('must be a path inside the folder')
  const seen = new Set<string>()
  const source = pattern.replace(/^\.\//, '').replace(/\{+\w*\}+|\*+|[^\w/]/g, (token) => {
    const field = FIELDS.get(token)
    if (!field && token.length > 1) {
      throw invalid(`has ${token}, but knows only {locale}, {namespace}, {ext} and *`)
    }
    if (!field) return token === '\\' ? '/' : `\\${token}`
    if (field === NAMESPACE && seen.has(field)) return '\\k<namespace>'
    seen.add(field)
    return field
  })
  if (!seen.has(LOCALE)) throw invalid('must have {locale} in it')
  if (/[a-z\d]\0|\0[a-z\d]/i.test(source)) {
    throw invalid('must set {locale} apart with a dot, slash, dash or underscore')
  }
  const extension = pattern.slice(pattern.lastIndexOf('.') + 1).toLowerCase()
  if (!seen.has(EXTENSION) && !extension.endsWith('*') && !extensions.includes(extension)) {
    throw invalid(`must end in .{ext} or in a known extension (${extensions.join(', ')})`)
  }
  return new RegExp(`^(?<above>(?:[^/]+/)*?)${source}$`, 'i')
}

/** `sign_up_pt_BR.yml` fits `{namespace}_{locale}.yml` with `BR` too, so each code in it is tried. */
function place(name: string, expression: RegExp): Placement | undefined {
  const fits: Placement[] = []
  for (const { spelling, start, locale } of codesIn(name)) {
    const before = name.slice(0, start) + LOCALE
    const after = name.slice(start + spelling.length)
    const match =
      expression.exec(before + after) ?? expression.exec(before + markAll(after, spelling))
    if (!match || !isPlausible(locale)) continue
    const { above = '', namespace = '' } = match.groups ?? {}
    const parts = [above, namespace].map((part) => part.replaceAll(LOCALE, spelling))
    fits.push({ locale, namespace: toNamespace(parts) })
  }
  const likely = fits.length > 1 && fits.find(({ locale }) => !isWordy(locale) && isKnown(locale))
  return likely || fits[0]
}

/** The runs of words in a path that are shaped like locale codes: from the left, the longest first. */
function* codesIn(name: string): Generator<{ spelling: string; start: number; locale: string }> {
  const words = [...name.matchAll(/[a-z\d]+/gi)]
  for (const [at, { 0: first, index: start }] of words.entries()) {
    if (first.length > 3) continue
    for (const { 0: last, index } of words.slice(at, at + MAX_SUBTAGS).reverse()) {
      const spelling = name.slice(start, index + last.length)
      const locale = codeInName(spelling)
      if (locale) yield { spelling, start, locale }
    }
  }
}

/** For a pattern that has `{locale}` twice. A code has no character that is special in an expression. */
function markAll(text: string, spelling: string): string {
  return text.replace(new RegExp(`(?<![a-z\\d])${spelling}(?![a-z\\d])`, 'gi'), LOCALE)
}
