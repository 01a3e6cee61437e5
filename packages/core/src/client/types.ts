import type { Locale } from '@t18n/locales'
import type { Localize } from '../catalog/handle.js'
import type { Given } from '../filters/filter.js'
import type { Translations } from '../fluent/types.js'
import type { Missing } from '../readers/key.js'

/** The locale of a bundle. `String(locale)` is its code. */
export type ClientLocale = Omit<Locale, 'supported' | 'pluralize' | 'toJSON'>

/** A pipe of your own, or one from `t18n/client/extras`. `config` has `locale` and `path`. */
export type ClientPipe = (value: Given, argument: Given, config: Given) => unknown

/** One of the extras that render what the client's own interpreter does not. */
export type ClientExtra = (data: never, call: never) => unknown

/** What few catalogs use is passed in, so that the others do not download it. */
export interface ClientOptions {
  /** By name: `{ title, wrap: (value, mark) => mark + value + mark }`. */
  pipes?: Readonly<Record<string, ClientPipe>>
  /** From `t18n/client/extras`: all that `l` does on a server, with strftime and `defineLocale`. */
  formats?: (code: string) => Locale
  /** From `t18n/client/extras`: rare kinds of message, such as a plural by a PO file's own rule. */
  advanced?: ClientExtra
  /** From `t18n/client/extras`: the active filters and functions that the page gave `Filters`. */
  filters?: ClientExtra
  /** Its result, if it is a string, is shown in place of what is missing. */
  onMissing?: (missing: Missing) => unknown
}

/** What `load` takes beside the locales. */
export interface LoadOptions extends Pick<ClientOptions, 'onMissing' | 'formats'> {
  /** By default, the browser's. */
  timeZone?: string
}

/** The `load` of `virtual:t18n/client`. */
export interface Load<T = Translations> {
  /** Fetches the messages of the best locale for a code or a list. Call it again to switch. */
  (
    locales?: string | ClientLocale | readonly (string | ClientLocale)[],
    options?: LoadOptions,
  ): Promise<Client<T>>
  /** In development, calls back after an edit, until the function that it gives is called. */
  watch?(onChange: () => void): () => void
}

/** What `fromBundle` gives. Each member is safe to destructure. */
export interface Client<T = Translations> {
  t: T
  l: Localize
  locale: ClientLocale
}
