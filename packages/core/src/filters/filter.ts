import type { Locale } from '@t18n/locales'
import type { Selector } from '../syntaxes/selectors.js'
import type { SyntaxName } from '../syntaxes/syntax.js'

/** The target for filters that print a missing key. */
export const Untranslated: unique symbol = Symbol('Untranslated')

/** A tag's name, `String` for every message, or `Untranslated` for every miss. */
export type FilterTarget = string | StringConstructor | typeof Untranslated

/** What a filter knows of its message. Notes written here reach the filters that follow. */
export interface FilterConfig {
  /** The locale that wrote the message. */
  locale: Locale
  path: string
  /** Whether the text is HTML, so that its arguments are escaped and `$html` leaves it alone. */
  html?: boolean
  [note: string]: unknown
}

// biome-ignore lint/suspicious/noExplicitAny: only a filter's author knows what it is given
export type Given = any

export type FilterFunction = (content: Given, config: FilterConfig, ...args: Given[]) => unknown

/** A filter that has been added. */
export interface Filter {
  readonly name?: string
  readonly passive?: boolean
  readonly enabled: boolean
}

/**
 * A filter as the registry holds it. The built-in ones that do their work before a message is
 * called have `toHtml`, `syntax` or `select` in place of `run`, or nothing if they are only switches.
 */
export interface FilterRecord extends Filter {
  enabled: boolean
  targets: readonly FilterTarget[]
  custom?: boolean
  /** It is off if the application has a filter for its tag, which then does all the work itself. */
  yields?: boolean
  run?: FilterFunction
  /** Makes HTML of a text's words. A platform's markup engine of the filter's name replaces it. */
  toHtml?: (text: string) => string
  /** Has the text, or each text below it, read in another syntax. */
  syntax?: SyntaxName
  select?: Selector
}
