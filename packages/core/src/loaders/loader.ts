import type { Position, T18nError } from '@t18n/locales'
import type { Mapping } from '../source/tree.js'
import type { SyntaxName } from '../syntaxes/syntax.js'

export type Awaitable<T> = T | PromiseLike<T>

/** Reports a problem that did not stop the work to the catalog's `onWarning`. */
export type Warn = (warning: T18nError) => void

/** A source of translations. Each result may be plain or a promise. */
export interface Loader {
  /** The codes of the locales that it has, in any spelling: `en_us` is `en-US`. */
  available(): Awaitable<readonly string[]>
  /** The translations for one of the codes that `available` gave. */
  load(locale: string, warn?: Warn): Awaitable<Mapping>
  /** Calls `onChange` after each change, and gives a function that stops. */
  watch?(onChange: () => void, warn?: Warn): Awaitable<(() => unknown) | undefined>
}

/** What t18n's own loaders may tell, and are told, beyond the public interface. */
export interface OwnLoader extends Loader {
  /** @param syntax Under `rails`, a file may hold several locales. */
  available(syntax?: SyntaxName): Awaitable<readonly string[]>
  /** @param syntax The catalog's, or the loader's own if it has one. */
  load(locale: string, warn?: Warn, syntax?: SyntaxName): Awaitable<Mapping>
  /** The syntax of its texts, which overrides the catalog's. */
  syntax?: SyntaxName
  /** Where a key is written, for a warning. */
  locate?(locale: string, keys: readonly string[]): Position | undefined
  /** Grows with each change that should show at once, without a reload. */
  revision?: number
  /** The version of the format, if `t18n compile` wrote it. */
  compiled?: number
  /** The options that it was compiled with, which are the defaults of a catalog that reads it. */
  options?: object
  /** The text of each entity in a compiled catalog, such as `&copy;`, for a host that has no table. */
  entities?: Readonly<Record<string, string>>
}

/**
 * The newest format of `t18n compile`. Format 1.1 adds messages that are parsed already. Format 1.2
 * adds the part `rich`, the rules `nullish` and `namedFirst`, and the spellings of placeholders.
 */
export const COMPILED_VERSION = 1.2
