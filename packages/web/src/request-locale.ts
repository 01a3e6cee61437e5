import type { I18n, Locale, Locales, Localize, Translations } from '@t18n/core'
import { requestI18n } from './catalog/request-i18n.js'
import { type Coroutine, isPromise, run } from './coroutine.js'
import { type Detection, detect } from './detection/detection.js'
import { type Matcher, NO_MATCH } from './detection/matcher.js'
import { toCodes } from './detection/sources.js'
import { knownZone } from './detection/time-zone.js'
import type { Exchange } from './exchange.js'
import { persistChoice } from './headers/persist.js'
import { route } from './routing/route.js'
import { innerPage, pageOf, urlIn } from './routing/urls.js'
import type { Server } from './server.js'

/** The translations of one request. */
export interface RequestI18n {
  /** The translations in this request's language. */
  t: Translations
  /** Formats numbers and dates in this request's locale and time zone. */
  l: Localize
  /** This request's `I18n`, with `locale`, `formats`, `pick` and `bundle`. */
  i18n: I18n
}

/**
 * Gives the path of this page, or of another, in a locale: `/de/about`, or `/about?locale=de` if
 * paths have no prefix. It is a path of this site, or a URL of one of its `domains`, so a
 * request's text is safe to pass.
 */
export type LocalePath = (locale: string | Locale, path?: string) => string

/**
 * Switches the request, the ambient `t` and `Content-Language` to a locale, or to several by
 * priority. Gives false, and changes nothing, if no available locale serves them.
 */
export type SetLocale = (locales: Locales) => Promise<boolean>

export interface Outcome {
  detection: Detection
  /** Where to send the reader, in place of answering. */
  redirect?: string
}

/** The language of one request, from its detection through any later change. */
export class RequestLocale {
  #matcher: Matcher | undefined
  #timeZone: string | undefined
  #code = ''
  /** The calls of setLocale are numbered, so that a slow one cannot undo a later one. */
  #lastCall = 0
  #callInForce = 0

  /** @param onChange Hands each new I18n to the application. */
  constructor(
    private readonly server: Server,
    private readonly exchange: Exchange,
    private readonly onChange: (i18n: I18n) => void,
  ) {}

  /** Whether `setLocale` has switched it. */
  get isChosen(): boolean {
    return this.#callInForce > 0
  }

  /** The matcher that the request started with. */
  get matcher(): Matcher {
    return this.#matcher as Matcher
  }

  *start(): Coroutine<Outcome> {
    const { exchange } = this
    const { settings, readers, timeZone } = this.server
    const matcher = yield* readers.loadMatcher()
    this.#matcher = matcher
    const detection = yield* detect(settings, matcher, exchange)
    if (timeZone) {
      const zone = timeZone(exchange)
      this.#timeZone = knownZone(isPromise(zone) ? yield zone : zone)
    }
    this.use(yield* this.load(detection.wishes, detection.match))
    return { detection, redirect: route(settings, matcher, exchange, detection) }
  }

  /** After a failure, gives the error handler the default locale, if that much can be had. */
  fallBack(): void {
    try {
      this.use(requestI18n(this.server.readers.open(NO_MATCH, this.#timeZone), [], []))
    } catch {
      // The first error is the one to report.
    }
  }

  *load(wishes: readonly string[], match = this.matcher.match(wishes)): Coroutine<I18n> {
    const shared = yield* this.server.readers.load(match, this.#timeZone)
    return requestI18n(shared, wishes, match.codes)
  }

  use(i18n: I18n): void {
    this.#code = i18n.locale.code
    this.onChange(i18n)
    this.exchange.setLanguage(this.#code)
  }

  readonly setLocale: SetLocale = async (locales) => run(this.#switch(locales))

  readonly localePath: LocalePath = (locale, path) => {
    const { settings } = this.server
    const { state } = this.exchange
    const code = this.#matcher?.match(toCodes(locale)).codes[0] ?? this.#code
    const url = typeof path === 'string' ? path : undefined
    const page = pageOf(settings, this.#matcher?.available ?? [], this.exchange, url)
    // The application's own links have the inner path already, and no prefix.
    const inner = url === undefined || page.prefix ? innerPage(state, page) : page
    return urlIn(settings, state, inner, code)
  };

  *#switch(locales: Locales): Coroutine<boolean> {
    const { settings, readers } = this.server
    const call = ++this.#lastCall
    const wishes = toCodes(locales)
    if (!wishes.length) return false
    const matcher = yield* readers.loadMatcher()
    const match = matcher.match(wishes)
    if (!match.codes.length) return false
    const i18n = yield* this.load(wishes, match)
    if (call < this.#callInForce) return true
    this.#callInForce = call
    this.exchange.state.choice = wishes
    this.use(i18n)
    persistChoice(settings, this.exchange, matcher.choiceOf(match))
    return true
  }
}
