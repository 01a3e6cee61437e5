// What the components of React and of Vue have in common.
import type { Bundle } from '../bundle/format.js'
import type { Client, ClientOptions } from '../client/types.js'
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

/** Where a provider's translations come from. */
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
