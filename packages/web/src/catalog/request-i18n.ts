import { stateOf } from '@t18n/core/catalog/catalog.js'
import { pickBest } from '@t18n/core/catalog/pick.js'
import { type Catalog, I18n, type Locale } from '@t18n/core/runtime.js'

/**
 * The I18n of one request. It shares `t` and `l` with all readers of the same match, so no cache
 * grows with requests. Its `pick` also knows the wishes that the catalog cannot meet.
 */
class RequestI18n implements Omit<I18n, '__v_skip'> {
  readonly t: I18n['t']
  readonly l: I18n['l']
  readonly catalog: Catalog
  /** No getters, since Handlebars reads only own properties. */
  readonly locale: Locale
  readonly formats: Locale
  readonly #shared: I18n
  readonly #wishes: readonly string[]
  readonly #codes: readonly string[]

  constructor(shared: I18n, wishes: readonly string[], codes: readonly string[]) {
    this.t = shared.t
    this.l = shared.l
    this.catalog = shared.catalog
    this.locale = shared.locale
    this.formats = shared.formats
    this.#shared = shared
    this.#wishes = wishes
    this.#codes = codes
  }

  get locales(): Locale[] {
    return this.#shared.locales
  }

  pick<V>(values: Readonly<Record<string, V | null | undefined>>): V | undefined {
    // Among equally good varieties of a language, the page's own is the best.
    return pickBest(values, [...this.#wishes, ...this.#codes], stateOf(this.catalog).options)
  }

  bundle(...args: Parameters<I18n['bundle']>): ReturnType<I18n['bundle']> {
    return this.#shared.bundle(...args)
  }
}

// As a subclass it would look up its reader again for every request.
Object.setPrototypeOf(RequestI18n.prototype, I18n.prototype)

export function requestI18n(...args: ConstructorParameters<typeof RequestI18n>): I18n {
  return new RequestI18n(...args) as unknown as I18n
}
