import type { Locale } from '@t18n/locales'
import type { Bundle } from '../bundle/format.js'
import type { Localize } from '../catalog/handle.js'
import type { Given } from '../filters/filter.js'
import type { Translations } from '../fluent/types.js'
import type { OnMissing } from '../readers/key.js'

/** A pipe of your own, or one from `t18n/client/extras`. */
export type ClientPipe = (value: Given, argument: string | undefined, config: Given) => unknown

/** What few catalogs use is passed in, so that the others do not download it. */
export interface ClientOptions {
  /** By name: `{ title, wrap: (value, mark) => mark + value + mark }`. */
  pipes?: Readonly<Record<string, ClientPipe>>
  /** From `t18n/client/extras`: all that `l` does on a server, with strftime and `defineLocale`. */
  formats?: (code: string) => Locale
  /** From `t18n/client/extras`: plurals by a PO file's own rule, or by a rounded count. */
  plurals?: (...args: Given[]) => string | undefined
  /** From `t18n/client/extras`: the filters, pipes and functions that the page gave `Filters`. */
  filters?: (reader: Given, bundle: Bundle) => void
  onMissing?: OnMissing
}

/** The locale of a bundle. `String(locale)` is its code. */
export type ClientLocale = Omit<Locale, 'supported' | 'toJSON'>

/** What `fromBundle` gives. Each member is safe to destructure. */
export interface Client<T = Translations> {
  t: T
  l: Localize
  locale: ClientLocale
}
