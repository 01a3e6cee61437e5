import { formatsFor } from '@t18n/core/readers/regions.js'
import { type ChainOptions, getLocale, localeChain, normalizeLocale } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'
import { cachedByText } from '../cache.js'
import { regionsFor } from './regions.js'

export interface MatcherOptions extends Pick<ChainOptions, 'defaultLocale' | 'secondLanguages'> {
  regional?: boolean
}

/** What a site can offer a reader. It holds no text of the request. */
export interface Match {
  /** Available locales only, the best first. If there are none, the default serves. */
  codes: readonly string[]
  /** Under the option `regional`, the codes whose conventions numbers and dates follow. */
  regions: readonly string[]
  /** Whether a code is a language that was wished for, and not only a second language. */
  isWished: boolean
  /** The same for matches with the same codes and regions. */
  id: string
}

export const NO_MATCH: Match = { codes: [], regions: [], isWished: false, id: ' ' }

/** How a code leads to what a site has: as its own language, through a second one, or not. */
type Reach = 'directly' | 'indirectly' | 'not'

/** The gate between requests and a list of locales: any codes go in, and available ones come out. */
export class Matcher {
  readonly available: readonly string[]
  /** What serves when nothing matches: `en-US`, if the default is `en` and only that is available. */
  readonly defaultLocale: string
  readonly #options: MatcherOptions

  /** @param available Codes in their usual spelling. */
  constructor(available: readonly string[], options: MatcherOptions = {}) {
    this.available = available
    this.#options = options
    const defaultLocale = normalizeLocale(options.defaultLocale ?? 'en') as string
    const relatives = localeChain([], { available, defaultLocale })
    this.defaultLocale = relatives.find((code) => available.includes(code)) ?? defaultLocale
  }

  /** @param wishes Codes in their usual spelling, by priority. */
  match(wishes: readonly string[]): Match {
    // Headers differ mostly in languages that a site lacks. Without those, few chains are worked out.
    const useful = wishes.filter((code) => this.#reachOf(code) !== 'not')
    return useful.length ? this.#matchOf(useful.join(), useful) : NO_MATCH
  }

  /** The locale that serves a match. */
  localeOf({ codes }: Match): string {
    return codes[0] ?? this.defaultLocale
  }

  /** The one code that gives this locale and its region again, for a cookie. */
  choiceOf(match: Match): string {
    const locale = this.localeOf(match)
    const { code } = formatsFor(getLocale(locale), match.regions)
    return this.localeOf(this.match([code])) === locale ? code : locale
  }

  readonly #matchOf = cachedByText((_, wishes: readonly string[]): Match => {
    const { regional, secondLanguages } = this.#options
    const codes = this.#chain(wishes, secondLanguages)
    const regions = regional ? regionsFor([...codes, this.defaultLocale], wishes) : NO_MATCH.regions
    const isWished = wishes.some((code) => this.#reachOf(code) === 'directly')
    return { codes, regions, isWished, id: `${codes} ${regions}` }
  })

  readonly #reachOf = cachedByText((code: string): Reach => {
    if (this.#chain([code], {}).length) return 'directly'
    if (this.#chain([code], this.#options.secondLanguages).length) return 'indirectly'
    // A default with no translations still writes numbers and dates.
    return languageOf(code) === languageOf(this.defaultLocale) ? 'indirectly' : 'not'
  })

  #chain(wishes: readonly string[], secondLanguages: ChainOptions['secondLanguages']): string[] {
    const { available } = this
    // A default that has been asked for already adds nothing to the chain.
    const chain = localeChain(wishes, { available, defaultLocale: wishes[0], secondLanguages })
    return chain.filter((code) => available.includes(code))
  }
}
