// The two public classes. They share a file because each makes the other.
import { getLocale, type Locale, T18nError } from '@t18n/locales'
import type { Bundle } from '../bundle/format.js'
import type { Path, Translations } from '../fluent/types.js'
import { Opaque } from '../opaque.js'
import type { Wishes } from '../readers/reader.js'
import { formatWishes } from '../readers/regions.js'
import { type Handle, type Locales, type Localize, toCodes } from './handle.js'
import { Handles } from './handles.js'
import { type CatalogOptions, checkOptions, type I18nOptions, type Places } from './options.js'
import { pickBest } from './pick.js'
import { BARE_PLATFORM, type Platform } from './platform.js'
import { CatalogState } from './state.js'
import { eventually, now } from './waiting.js'
import { watchLoaders } from './watcher.js'

interface Insides {
  state: CatalogState
  handles: Handles
}

const insides = /* @__PURE__ */ new WeakMap<object, Insides>()
const i18ns = /* @__PURE__ */ new WeakMap<Handle, I18n<unknown>>()

/** For the other packages of t18n. */
export function stateOf(catalog: Catalog<unknown>): CatalogState {
  return (insides.get(catalog) as Insides).state
}

/**
 * An option for servers, which give a catalog only its available locales: the codes that the
 * reader really asked for, whose regions then count.
 */
export const ASKED_FOR: unique symbol = /* @__PURE__ */ Symbol('asked for')

export interface ReaderOptions extends I18nOptions {
  [ASKED_FOR]?: readonly string[]
}

function wishesOf(catalog: Catalog<unknown>, given?: Locales, options?: ReaderOptions): Wishes {
  const { timeZone, regional } = stateOf(catalog).options
  const locales = toCodes(given)
  const formats = formatWishes(options?.[ASKED_FOR] ?? locales, regional)
  return { locales, formats, timeZone: options?.timeZone ?? timeZone }
}

function handleOf(catalog: Catalog<unknown>, wishes: Wishes): Handle {
  return (insides.get(catalog) as Insides).handles.get(wishes)
}

/** The translations that all readers share: their places, filters and caches. */
export class Catalog<T = Translations> extends Opaque {
  /** @internal */
  static platform: Platform = BARE_PLATFORM
  #watchers = 0

  constructor(places?: Places, options: CatalogOptions = {}) {
    super()
    checkOptions(options)
    const state = new CatalogState(places, options, new.target.platform)
    insides.set(this, { state, handles: new Handles(state) })
  }

  /** The locales that the places have. Extensions and base words add none. */
  get availableLocales(): Locale[] {
    return now((waiting) => stateOf(this).snapshot.available(waiting)).map((code) =>
      getLocale(code),
    )
  }

  /** The translations for a reader of one locale, or of several by priority. */
  i18n(locales?: Locales, options: I18nOptions = {}): I18n<T> {
    checkOptions(options ?? {}, ['timeZone'])
    const handle = handleOf(this, wishesOf(this, locales, options))
    if (!i18ns.has(handle)) i18ns.set(handle, new I18n<T>(locales, this, options ?? {}))
    return i18ns.get(handle) as I18n<T>
  }

  /** The same as `i18n`, after waiting for asynchronous loaders. */
  load(locales?: Locales, options?: I18nOptions): Promise<I18n<T>> {
    return eventually((waiting) => {
      stateOf(this).reader(wishesOf(this, locales, options), waiting)
      // In the same turn, since a change could otherwise call for more.
      return (waiting.length || this.i18n(locales, options)) as I18n<T>
    })
  }

  /** Reads the places again. If any of it fails, it rejects and the translations stay as they were. */
  async reload(): Promise<void> {
    await stateOf(this).reload(this.#watchers > 0)
    insides.get(this)?.handles.refresh()
  }

  /**
   * Reloads on every change and then calls `onReload`; failures go to `onWarning`.
   * Gives a function that stops.
   */
  watch(onReload?: () => void): () => void {
    const stop = watchLoaders(stateOf(this), () => this.reload().then(onReload))
    let share = 1
    this.#watchers++
    return () => {
      this.#watchers -= share
      share = 0
      stop()
    }
  }
}

/** Translations and formats for one reader. */
export class I18n<T = Translations> extends Opaque {
  /** @internal The kind of catalog that it makes for itself. */
  static Catalog: typeof Catalog = Catalog
  /** The fluent object: `t.user.name('John')`. Safe to destructure. */
  readonly t: T
  /** Formats numbers and dates: `l(new Date(), 'full')`. Safe to destructure. */
  readonly l: Localize
  readonly catalog: Catalog<T>
  readonly #reader: Handle['reader']
  readonly #requested: readonly string[]

  /** Makes a catalog of its own from the places. For many readers, share one `Catalog`. */
  constructor(locales?: Locales, places?: Places | Catalog<T>, options: CatalogOptions = {}) {
    super()
    const isShared = places instanceof Catalog
    if (isShared) checkOptions(options, ['timeZone'])
    this.catalog = isShared ? places : new new.target.Catalog<T>(places, options)
    const wishes = wishesOf(this.catalog, locales, options)
    const { t, l, reader } = handleOf(this.catalog, wishes)
    this.t = t as T
    this.l = l
    this.#reader = reader
    this.#requested = wishes.locales
  }

  /** The first locale of the chain that has translations; with no places, the first asked for. */
  get locale(): Locale {
    return this.#reader().locale
  }

  /** The locale that `l` formats by: with the option `regional`, that of the reader's own region. */
  get formats(): Locale {
    return this.#reader().formatsOf(this.locale)
  }

  /** The fallback chain. */
  get locales(): Locale[] {
    return this.#reader().chain.map((code) => getLocale(code))
  }

  /** The best of some values, keyed by locale, for this reader; undefined if none is in the chain. */
  pick<V>(values: Readonly<Record<string, V | null | undefined>>): V | undefined {
    return pickBest(values, this.#requested, stateOf(this.catalog).options)
  }

  /**
   * What this reader needs of some branches or keys, and of what they refer to, as plain JSON for
   * `fromBundle`. With no argument, of the whole catalog.
   */
  bundle(paths?: string | readonly Path[]): Bundle {
    const { platform, options } = stateOf(this.catalog)
    if (platform.bundle) return platform.bundle(this.#reader(), paths, options.filters)
    const message = "t18n/runtime makes no bundles. Give the same places to a Catalog from 't18n'."
    throw new T18nError('NOT_BUNDLEABLE', message)
  }
}
