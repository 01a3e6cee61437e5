import { normalizeLocale, T18nError } from '@t18n/locales'
import { cached } from '@t18n/locales/cache.js'
import type { FilterSwitches } from '../filters/pipeline.js'
import { filterNamed } from '../filters/registry.js'
import type { Loader, Warn } from '../loaders/loader.js'
import type { OnMissing } from '../readers/key.js'
import { isMapping } from '../source/tree.js'
import { SYNTAX_NAMES, type SyntaxName } from '../syntaxes/syntax.js'

/** A folder, as a path or a file URL, or a loader. */
export type Place = string | { readonly href: string } | Loader

/** One place or several. The earlier wins. */
export type Places = Place | readonly Place[]

export interface I18nOptions {
  /** An IANA zone, for dates. By default, the machine's. */
  timeZone?: string
}

export interface CatalogOptions extends I18nOptions {
  /** The last locale of every chain. By default, `'en'`. */
  defaultLocale?: string
  /** Filters to switch on or off for this catalog alone. */
  filters?: FilterSwitches
  /** Places for the translations of plug-ins, below the application's. */
  extensions?: Places
  /** What the readers of a language also understand, as in `{ kk: 'ru' }`. Replaces the built-in table. */
  secondLanguages?: Record<string, string | readonly string[]>
  /** Numbers and dates follow the region that the reader asked for, though its locale has no file. */
  regional?: boolean
  /** With `'missing'`, an empty text falls back, as a message or as a form. */
  empty?: 'text' | 'missing'
  /** The library whose way of writing messages the files follow. By default, `'t18n'`. */
  syntax?: SyntaxName
  onMissing?: OnMissing
  /** By default, `console.warn`. */
  onWarning?: Warn
}

export function invalidOption(message: string): never {
  throw new T18nError('INVALID_OPTION', message)
}

export const isCode = (value: unknown): boolean =>
  typeof value === 'string' && !!normalizeLocale(value)

/** Asking Intl takes longer than all else that a new reader needs. */
const isTimeZone = /* @__PURE__ */ cached((timeZone: unknown): boolean => {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone: timeZone as string })
  } catch {
    return false
  }
}, 1000)

function isSwitches(value: unknown): boolean {
  if (!isMapping(value)) return false
  const { on = [], off = [], ...others } = value
  for (const name of [on, off].flat()) {
    if (!filterNamed(name as string))
      invalidOption(`The option "filters" names "${name}", but there is no such filter.`)
  }
  return !Object.keys(others).length
}

const RULES: Record<string, [expected: string, check: (value: unknown) => boolean]> = {
  defaultLocale: ['a locale code', isCode],
  filters: ['{ on, off }, with names of filters', isSwitches],
  extensions: ['places', Boolean],
  secondLanguages: [
    "like { kk: 'ru' }",
    (value) => isMapping(value) && Object.entries(value).flat(2).every(isCode),
  ],
  regional: ['true or false', (value) => typeof value === 'boolean'],
  empty: ["'text' or 'missing'", (value) => value === 'text' || value === 'missing'],
  syntax: [
    `one of ${SYNTAX_NAMES.join(', ')}`,
    (value) => SYNTAX_NAMES.includes(value as SyntaxName),
  ],
  onMissing: ["'throw' or a function", (value) => value === 'throw' || typeof value === 'function'],
  onWarning: ['a function', (value) => typeof value === 'function'],
  timeZone: ['an IANA time zone', (value) => isTimeZone(value)],
}

export function checkOptions(options: object, names: string[] = Object.keys(RULES)): void {
  if (!isMapping(options)) invalidOption('The options must be an object.')
  for (const [name, value] of Object.entries(options)) {
    const [expected, check] =
      (names.includes(name) && RULES[name]) ||
      invalidOption(`There is no option "${name}". Use ${names.join(', ')}.`)
    if (value !== undefined && !check(value)) {
      invalidOption(`The option "${name}" must be ${expected}, not ${JSON.stringify(value)}.`)
    }
  }
}
