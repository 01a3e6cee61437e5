import { type Catalog, I18n, type Locale } from '@t18n/core'
import { stateOf } from '@t18n/core/catalog/catalog.js'
import { pickBest } from '@t18n/core/catalog/pick.js'
import type { Match } from './detection/matcher.js'

/**
 * The I18n of one request. It shares `t` and `l` with all readers of the same available locales, so
 * no cache grows with requests. Its `pick` also knows the wishes that the catalog cannot meet.
 */
export class ReaderI18n {
  readonly t: I18n['t']
  readonly l: I18n['l']
  readonly catalog: Catalog
  /** No getter, since Handlebars reads only own properties. */
  readonly locale: Locale
  readonly #shared: I18n
  readonly #match: Match

  constructor(shared: I18n, match: Match) {
    this.t = shared.t
    this.l = shared.l
    this.catalog = shared.catalog
    this.locale = shared.locale
    this.#shared = shared
    this.#match = match
  }

  get locales(): Locale[] {
    return this.#shared.locales
  }

  pick<V>(values: Readonly<Record<string, V | null | undefined>>): V | undefined {
    // Among equally good varieties of a language, the page's own is the best.
    const wishes = [...this.#match.wishes, ...this.#match.codes]
    return pickBest(values, wishes, stateOf(this.catalog).options)
  }
}

// As a subclass it would build a `t` of its own for every request.
Object.setPrototypeOf(ReaderI18n.prototype, I18n.prototype)
