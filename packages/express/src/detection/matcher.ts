import type { Catalog } from '@t18n/core'
import { stateOf } from '@t18n/core/catalog/catalog.js'
import type { CatalogState as Store } from '@t18n/core/catalog/state.js'
import { localeChain } from '@t18n/locales'
import { Memo } from '../memo.js'
import { type Task, whenLoaded } from '../task.js'

/** What a catalog can offer a reader. */
export interface Match {
  /** What the reader asked for, available or not. */
  wishes: readonly string[]
  /** Available locales only, the best first. */
  codes: readonly string[]
  /** Whether one is a language that was wished for, and not only a second language. */
  isWished: boolean
}

export const NO_MATCH: Match = { wishes: [], codes: [], isWished: false }

/** The gate between requests and the catalog: any codes go in, and available ones come out. */
export class Matcher {
  readonly #catalog: Catalog
  readonly #store: Store
  #version: unknown
  #available: readonly string[] = []
  #matches = new Memo<Match>()

  constructor(catalog: Catalog) {
    this.#catalog = catalog
    this.#store = stateOf(catalog)
  }

  /** The codes of the available locales. A reload drops the old matches. */
  available(): Task<readonly string[]> {
    return whenLoaded(
      () => this.#refresh(),
      () => this.#catalog.load(),
    )
  }

  match(wishes: readonly string[]): Task<Match> {
    return whenLoaded(
      () => this.#match(wishes),
      () => this.#catalog.load(),
    )
  }

  #refresh(): readonly string[] {
    const version = this.#store.snapshot
    if (version !== this.#version) {
      this.#available = this.#catalog.availableLocales.map(({ code }) => code)
      this.#matches = new Memo()
      this.#version = version
    }
    return this.#available
  }

  #match(wishes: readonly string[]): Match {
    if (!wishes.length) return NO_MATCH
    const available = this.#refresh()
    return this.#matches.get(wishes.join(), () => {
      // A default that has been asked for already adds nothing to the chain.
      const chain = (secondLanguages: Store['options']['secondLanguages']): string[] =>
        localeChain(wishes, { available, defaultLocale: wishes[0], secondLanguages }).filter(
          (code) => available.includes(code),
        )
      const codes = chain(this.#store.options.secondLanguages)
      return { wishes, codes, isWished: chain({}).length > 0 }
    })
  }
}
