import type { DateStyle } from '../dates/styles.js'
import type { PluralRule } from '../numbers/plural.js'
import type { Locale, Localize } from '../types.js'
import type { Class, ClassFormats, NamedFormat } from './overrides.js'

/** What `defineLocale` has set for a locale and its parents, in the form that a Locale reads. */
export interface Settings extends DateStyle {
  supported?: boolean
  title?: string
  direction?: 'ltr' | 'rtl'
  weekStart?: number
  cardinal?: PluralRule
  ordinal?: PluralRule
  formats?: ReadonlyMap<string, NamedFormat>
  classes?: ReadonlyMap<Class, ClassFormats>
  /** Puts the user's formats in front of the built-in ones. */
  wrap?: (builtIn: Localize, locale: Locale) => Localize
}

/**
 * `defineLocale` replaces `settingsOf` with a new function, which is how each Locale learns of a
 * change, even one that has left the cache. A bundle without `defineLocale` carries only this.
 */
export const definitions = { settingsOf: (_code: string): Settings => ({}) }
