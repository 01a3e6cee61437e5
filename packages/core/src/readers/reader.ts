import type { Locale, LocalizeOptions } from '@t18n/locales'
import { intlTags } from '@t18n/locales/facts.js'
import { renderFiltered } from '../entries/cascade.js'
import type { Entry } from '../entries/entry.js'
import type { Pipeline } from '../filters/pipeline.js'
import type { Warn } from '../loaders/loader.js'
import type { Call, MessageLocale, MissingKind } from '../messages/call.js'
import { formatIntl } from '../messages/intl.js'
import { chooseSpecialPlural } from '../messages/special-plurals.js'
import type { Filtered, IntlFormat } from '../messages/tree.js'
import type { Budget } from './budget.js'
import { applyPipes, callFunction } from './extensions.js'
import { Key, type OnMissing, type Reader } from './key.js'
import { askOnMissing, missingKey, showMiss } from './miss.js'
import { expand } from './references.js'
import { formatsFor } from './regions.js'

const MAX_MISSES = 500
const MAX_MISS_LENGTH = 500

/** What a reader asks for. */
export interface Wishes {
  locales: readonly string[]
  timeZone?: string
  /** See `formatWishes`. */
  formats: readonly string[]
}

/** What a catalog has for some locales. */
export interface Fallback {
  locale: Locale
  chain: readonly string[]
  /** The top of each tree to search, the best first. */
  roots: readonly Entry[]
}

/** What all readers of a catalog have in common. */
export type Shared = Pick<Reader, 'pipeline' | 'onMissing' | 'warn' | 'decodeEntity'>

export class CatalogReader implements Reader {
  readonly locale: Locale
  readonly chain: readonly string[]
  readonly timeZone?: string
  readonly root: Key
  readonly pipeline: Pipeline
  readonly onMissing?: OnMissing
  readonly warn: Warn
  readonly decodeEntity: Reader['decodeEntity']
  readonly #formatWishes: readonly string[]
  readonly #budget?: Budget
  #formats?: Map<MessageLocale, Locale>
  #misses = 0

  /** @param budget Absent for a reader who keeps nothing. */
  constructor(shared: Shared, fallback: Fallback, wishes: Wishes, budget?: Budget) {
    this.locale = fallback.locale
    this.chain = fallback.chain
    this.timeZone = wishes.timeZone
    this.pipeline = shared.pipeline
    this.onMissing = shared.onMissing
    this.warn = shared.warn
    this.decodeEntity = shared.decodeEntity
    this.#formatWishes = wishes.formats
    this.#budget = budget
    this.root = new Key(this, undefined, undefined, fallback.roots[0], 'branch', fallback.roots)
    this.root.isKept = !!budget
  }

  keeps(cost: number): boolean {
    return !!this.#budget?.spend(cost)
  }

  keepsMiss(name: string): boolean {
    return !!this.#budget && name.length <= MAX_MISS_LENGTH && this.#misses++ < MAX_MISSES
  }

  formatsOf(locale: MessageLocale): Locale {
    if (!this.#formatWishes.length) return locale as Locale
    this.#formats ??= new Map()
    let formats = this.#formats.get(locale)
    if (!formats) {
      formats = formatsFor(locale as Locale, this.#formatWishes)
      this.#formats.set(locale, formats)
    }
    return formats
  }

  localize(
    { locale }: Call<Key>,
    value: unknown,
    format?: string,
    given?: LocalizeOptions,
  ): string {
    const { timeZone } = this
    const options = timeZone && typeof value !== 'number' ? { timeZone, ...given } : given
    return this.formatsOf(locale).localize(value, format, options)
  }

  formatIntl({ locale }: Call<Key>, value: unknown, format: IntlFormat): string {
    const [tag = 'en'] = intlTags(this.formatsOf(locale).code)
    return formatIntl(value, format, tag, this.timeZone)
  }

  applyFilters(call: Call<Key>, part: Filtered): string {
    return renderFiltered(part.input as Entry, call)
  }

  askMissing({ key, locale }: Call<Key>, kind: MissingKind, name: string): string | undefined {
    return askOnMissing(key, kind, locale, name)
  }

  showMissing({ key, locale, html }: Call<Key>, kind: MissingKind, form?: string): string {
    if (form === undefined) return missingKey(key, html)
    return showMiss(this, askOnMissing(key, kind, locale, form), `${key.path}.`, form, html)
  }

  readonly refer = expand
  readonly applyPipes = applyPipes
  readonly callFunction = callFunction
  readonly choosePlural = chooseSpecialPlural
}
