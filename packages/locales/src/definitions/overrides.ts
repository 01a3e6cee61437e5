import type { Names } from '../dates/names.js'
import { T18nError } from '../error.js'
import type { PluralForm } from '../numbers/plural.js'
import type { LocalizeOptions } from '../options.js'
import type { Locale } from '../types.js'

/** Writes a value in a format of your own. */
// biome-ignore lint/suspicious/noExplicitAny: each function declares the type of its own value
export type Format<Value = any> = (value: Value, options: LocalizeOptions, locale: Locale) => string

/** What `defineLocale` can set. All else stays as CLDR has it. */
export interface LocaleOverrides extends Names {
  title?: string
  direction?: 'ltr' | 'rtl'
  /** From 1 (Monday) to 7 (Sunday). */
  weekStart?: number
  /** The plural rule. It gives a CLDR category, or a key in R18n's manner: a number or `'n'`. */
  pluralize?: (count: number) => PluralForm
  /** The same for `!!ordinal`. */
  ordinal?: (count: number) => PluralForm
  /** What `%o` writes after the day of the month. */
  daySuffix?: (day: number) => string
  /**
   * Named formats: a strftime pattern for dates, Intl's options for numbers, or a function.
   * The patterns `date`, `longDate` and `time` are also the parts of `standard` and `full`.
   */
  formats?: Record<string, NamedFormat>
  /** Formats for instances of your own classes: one function, or functions by format name. */
  classes?: ReadonlyArray<readonly [Class, ClassFormats]> | ReadonlyMap<Class, ClassFormats>
}

export type NamedFormat = string | Intl.NumberFormatOptions | Format
export type Class = abstract new (...args: never[]) => unknown
export type ClassFormats = Format | Record<string, Format>

type Check = [isValid: (value: unknown) => boolean, expected: string]

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value)
}

const isFunction = (value: unknown) => typeof value === 'function'

const names = (length: number): Check => [
  (value) =>
    Array.isArray(value) &&
    value.length === length &&
    [...value].every((name) => typeof name === 'string'),
  `a list of ${length} strings`,
]

const isClassEntry = (entry: unknown) =>
  Array.isArray(entry) &&
  isFunction(entry[0]) &&
  entry[0].prototype !== undefined &&
  (isFunction(entry[1]) || (isRecord(entry[1]) && Object.values(entry[1]).every(isFunction)))

/** A function, so that bundlers can drop the table along with `defineLocale`. */
const checks = (): Record<keyof LocaleOverrides, Check> => ({
  title: [(value) => typeof value === 'string', 'a string'],
  direction: [(value) => value === 'ltr' || value === 'rtl', '"ltr" or "rtl"'],
  weekStart: [
    (value) => [1, 2, 3, 4, 5, 6, 7].includes(value as number),
    '1 (Monday) to 7 (Sunday)',
  ],
  pluralize: [isFunction, 'a function from a count to a plural form'],
  ordinal: [isFunction, 'a function from a count to a plural form'],
  daySuffix: [isFunction, 'a function from a day of the month to a string'],
  months: names(12),
  standaloneMonths: names(12),
  shortMonths: names(12),
  weekdays: names(7),
  shortWeekdays: names(7),
  dayPeriods: names(2),
  formats: [isRecord, 'an object of formats by name'],
  classes: [
    (value) => (Array.isArray(value) || value instanceof Map) && [...value].every(isClassEntry),
    'a list or Map of [class, function] or [class, { name: function }]',
  ],
})

export function invalidOverride(code: string, problem: string, cause?: unknown): T18nError {
  return new T18nError(
    'INVALID_OPTION',
    `defineLocale("${code}"): ${problem}.`,
    cause ? { cause } : {},
  )
}

export function checkOverrides(code: string, overrides: LocaleOverrides): void {
  if (!isRecord(overrides)) throw invalidOverride(code, 'the overrides must be an object')
  const known = new Map(Object.entries(checks()))
  for (const [key, value] of Object.entries(overrides)) {
    const check = known.get(key)
    if (!check) {
      throw invalidOverride(code, `unknown override "${key}". Use ${[...known.keys()].join(', ')}`)
    }
    if (value !== undefined && !check[0](value)) {
      throw invalidOverride(code, `${key} must be ${check[1]}`)
    }
  }
}
