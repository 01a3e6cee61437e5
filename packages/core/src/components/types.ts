// What the components of every framework have in common.
import type { Bundle } from '../bundle/format.js'
import type { Client, ClientLocale, ClientOptions } from '../client/types.js'
import type { Value, WithComponents } from '../fluent/types.js'
import type { MessagePart } from '../messages/parts.js'

/** A locale's code, or several by priority. */
export type Codes = string | readonly string[]

/** Gives the translations for a reader, as `load` of `virtual:t18n/client` does. */
export interface Load {
  (locales: Codes): PromiseLike<Client>
  /** Calls back when `load` has new text to give. Gives a function that stops. */
  watch?(onChange: () => void): () => void
}

/** A reader's choice between visits, from `inStorage()` or `inCookie()`. */
export interface LocaleMemory {
  /** What to load first: the choice, if there is one, and then these. */
  first(locales?: Codes): Codes
  /** Stores the choice that gave this locale. */
  keep(codes: Codes, locale: ClientLocale): void
  /** What to switch to once a page is mounted, if whoever rendered it could not see the choice. */
  unseen(shown: ClientLocale): Codes | undefined
}

/** Where a provider's translations come from, and what it does at a change of language. */
export interface ProviderSource {
  /** From `i18n.bundle()`. It adds to an outer provider's bundle of the same locale. */
  bundle?: Bundle
  /** An `I18n`, or what `fromBundle` or `load` gave. */
  i18n?: Client & { catalog?: { load: Load } }
  /** What `setLocale` calls. With no `bundle` or `i18n`, it also gives the first language. */
  load?: Load
  /** What `load` is given at first, and again when this changes. */
  locales?: Codes
  /** What `fromBundle` is given: extras and `onMissing`. Inner providers inherit it. */
  options?: ClientOptions
  /** Keeps what `setLocale` chose, and starts in that language the next time. */
  remember?: LocaleMemory
  /** Called in the page with the first locale, and after each switch. `setHtmlLang` is one. */
  onLocale?: (locale: ClientLocale) => void
}

/** Any message of `t`. */
export interface AnyMessage {
  $html(...args: unknown[]): string
  $parts(...args: unknown[]): MessagePart[]
  readonly $tags?: string
}

/** Where it stands alone, an object must be a component: any other is meant as named values. */
type OnlyArgument<Args extends unknown[], Component> = Value extends Args[0]
  ? Args[0] | Component
  : Exclude<WithComponents<Args>[0], readonly unknown[]>

type Values<Args, Component> = Args extends unknown[]
  ?
      | Readonly<WithComponents<Args>>
      | ([Args[0]] extends Args ? OnlyArgument<Args, Component> : never)
  : never

/** What `Trans` is given, as it sees it from within. */
export interface TransInput {
  of: AnyMessage
  values?: unknown
}

/** The prop `values`, which a message with arguments requires. */
export type ValuesProp<Of extends AnyMessage, Component> =
  [] extends Parameters<Of['$html']>
    ? {
        /** What the call takes: an object, an array of arguments, or a count. */
        values?: Values<Parameters<Of['$html']>, Component>
      }
    : {
        /** What the call takes: an object, an array of arguments, or a count. */
        values: Values<Parameters<Of['$html']>, Component>
      }

/** Something for each of a message's tags. An empty type would take any name, so none has its own. */
export type ByTag<Of extends AnyMessage, Mapping> = [NonNullable<Of['$tags']>] extends [never]
  ? Record<string, never>
  : { readonly [Tag in NonNullable<Of['$tags']>]?: Mapping }
