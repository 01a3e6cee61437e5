import { normalizeLocale, T18nError } from '@t18n/locales'
import type { Awaitable, OwnLoader, Warn } from '../loaders/loader.js'
import { isMapping, type Mapping } from '../source/tree.js'
import type { SyntaxName } from '../syntaxes/syntax.js'
import type { Waiting } from './waiting.js'

function invalid(message: string): never {
  throw new T18nError('INVALID_LOADER', `A loader's ${message}.`)
}

/** What one loader has delivered since the last reload. */
export class LoaderCache {
  readonly revision?: number
  readonly #results = new Map<string, unknown>()
  readonly #pending = new Map<string, Promise<unknown>>()

  constructor(
    readonly loader: OwnLoader,
    readonly isExtension: boolean,
    readonly warn: Warn,
    readonly syntax?: SyntaxName,
  ) {
    this.revision = loader.revision
  }

  emptied(): LoaderCache {
    return new LoaderCache(this.loader, this.isExtension, this.warn, this.syntax)
  }

  /** Asks the loader once. A failure is not kept, so the next reader tries again. */
  #obtain<T, R>(
    key: string,
    read: () => Awaitable<T>,
    check: (result: T) => R,
    waiting: Waiting,
  ): R | undefined {
    if (!this.#results.has(key) && !this.#pending.has(key)) {
      const keep = (result: T): unknown => this.#results.set(key, check(result))
      const result = read()
      if (typeof (result as PromiseLike<T> | undefined)?.then === 'function') {
        const promise = Promise.resolve(result)
          .then(keep)
          .finally(() => this.#pending.delete(key))
        // A synchronous caller starts the work without waiting for it.
        promise.catch(() => {})
        this.#pending.set(key, promise)
      } else keep(result as T)
    }
    const promise = this.#results.has(key) ? undefined : this.#pending.get(key)
    if (promise) waiting.push(promise)
    return this.#results.get(key) as R | undefined
  }

  /** Each locale's code, with the loader's own spelling of it. */
  codes(waiting: Waiting): Map<string, string> {
    const check = (names: readonly string[]): Map<string, string> => {
      if (!Array.isArray(names)) invalid('available() must give an array of locale codes')
      return new Map(
        names.map((name) => [
          normalizeLocale(String(name)) ??
            invalid(`available() gave "${name}", which is no locale code`),
          name,
        ]),
      )
    }
    return this.#obtain('', () => this.loader.available(this.syntax), check, waiting) ?? new Map()
  }

  tree(code: string, waiting: Waiting): Mapping | undefined {
    const name = this.codes(waiting).get(code)
    if (!name) return
    const check = (tree: Mapping): Mapping =>
      isMapping(tree) ? tree : invalid(`load("${name}") must give an object of translations`)
    return this.#obtain(code, () => this.loader.load(name, this.warn, this.syntax), check, waiting)
  }

  /** Whether a reload should read a locale: it is in use, or it is new. */
  wants(code: string): boolean {
    const known = this.#results.get('') as Map<string, string> | undefined
    return this.#results.has(code) || this.#pending.has(code) || (!!known && !known.has(code))
  }
}
