import type { Catalog, I18n } from '@t18n/core'
import { ASKED_FOR, type ReaderOptions, stateOf } from '@t18n/core/catalog/catalog.js'
import type { CatalogState } from '@t18n/core/catalog/state.js'
import { cachedByText } from '../cache.js'
import { type Coroutine, whenLoaded } from '../coroutine.js'
import { type Match, Matcher } from '../detection/matcher.js'

type Lookup = (key: string, reader: [match: Match, timeZone?: string]) => I18n

/** A catalog's matcher, and the I18n for each match and time zone. A reload drops them. */
export class Readers {
  readonly #state: CatalogState
  #matcher?: { version: unknown; value: Matcher }
  #lookup?: { version: unknown; value: Lookup }

  constructor(readonly catalog: Catalog) {
    this.#state = stateOf(catalog)
  }

  loadMatcher(): Coroutine<Matcher> {
    return whenLoaded(
      () => this.#currentMatcher(),
      () => this.catalog.load(),
    )
  }

  load(match: Match, timeZone?: string): Coroutine<I18n> {
    return whenLoaded(
      () => this.open(match, timeZone),
      () => this.catalog.load(match.codes),
    )
  }

  /** Throws NOT_LOADED if an asynchronous loader has yet to deliver. */
  open(match: Match, timeZone?: string): I18n {
    const version = this.#state.snapshot
    if (this.#lookup?.version !== version) this.#lookup = { version, value: this.#newLookup() }
    return this.#lookup.value(timeZone ? `${timeZone} ${match.id}` : match.id, [match, timeZone])
  }

  #currentMatcher(): Matcher {
    const { snapshot: version, options } = this.#state
    if (this.#matcher?.version !== version) {
      const available = this.catalog.availableLocales.map(({ code }) => code)
      this.#matcher = { version, value: new Matcher(available, options) }
    }
    return this.#matcher.value
  }

  /** The catalog checks and normalizes its arguments on each call, and remembers fewer readers. */
  #newLookup(): Lookup {
    return cachedByText((_, [{ codes, regions }, timeZone]) => {
      const options: ReaderOptions = { timeZone, [ASKED_FOR]: regions }
      return this.catalog.i18n(codes, options)
    })
  }
}
