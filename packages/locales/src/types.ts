import type { PluralForm } from './numbers/plural.js'
import type { LocalizeOptions } from './options.js'

/** The facts, plural rules and formats of one locale. Get one from `getLocale`. */
export interface Locale {
  /** The code in its usual spelling, such as `en-US`. */
  readonly code: string
  /** The first subtag of the code. */
  readonly language: string
  /** Its name in its own language. */
  readonly title: string
  readonly direction: 'ltr' | 'rtl'
  /** The first day of the week, from 1 (Monday) to 7 (Sunday). */
  readonly weekStart: number
  /** Whether Intl or `defineLocale` knows it. If not, it has English rules. */
  readonly supported: boolean
  /** The plural form that a count takes. */
  pluralize(count: number | bigint, type?: 'cardinal' | 'ordinal'): PluralForm
  /** A number, date, range or list as text. The format is a name such as `full`, or strftime. */
  localize(value: unknown, format?: string | LocalizeOptions, options?: LocalizeOptions): string
  toString(): string
  toJSON(): string
}

export type Localize = (value: unknown, format?: string, options?: LocalizeOptions) => string
