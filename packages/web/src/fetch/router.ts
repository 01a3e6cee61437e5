// Locale routing with a list of locales and no catalog, for a proxy in front of the application.
import { checkOptions as checkCatalogOptions, invalidOption } from '@t18n/core/catalog/options.js'
import { normalizeLocale } from '@t18n/locales'
import { run } from '../coroutine.js'
import { detect } from '../detection/detection.js'
import { Matcher, type MatcherOptions } from '../detection/matcher.js'
import { checkOptions, ROUTING_RULES, unchecked } from '../options/rules.js'
import { createSettings } from '../options/settings.js'
import type { RoutingOptions } from '../options/types.js'
import { route } from '../routing/route.js'
import { type DetectorArgs, FetchExchange } from './exchange.js'

export interface RouterOptions extends RoutingOptions<DetectorArgs>, MatcherOptions {}

export interface Route {
  /** One of the locales, unless the default serves and is not among them. */
  locale: string
  /** The same with the reader's region, under the option `regional`. */
  choice: string
  /** The locale that the path started with. */
  prefix?: string
  /** The path and query. Under `pathPrefix`, without the locale. */
  url: string
  /** Where to send the reader, as a path of this site or a URL of one of its `domains`. */
  redirect?: string
  /** Adds `Content-Language`, `Vary`, `Link` and `Set-Cookie`, each where it is due. */
  writeTo(headers: Headers): void
}

/** @param base What the request's path starts with before any locale, such as `/shop`. */
export type Router = (request: Request, base?: string) => Promise<Route>

const RULES = { ...ROUTING_RULES, ...unchecked('defaultLocale', 'secondLanguages', 'regional') }

export function createRouter(locales: readonly string[], options: RouterOptions = {}): Router {
  checkOptions(options, RULES)
  const { defaultLocale, secondLanguages, regional } = options
  checkCatalogOptions({ defaultLocale, secondLanguages, regional })
  const available = locales.map(
    (code) => normalizeLocale(code) ?? invalidOption(`"${code}" is not a locale code.`),
  )
  const matcher = new Matcher(available, options)
  const settings = createSettings(options)

  return async (request, base) => {
    const exchange = new FetchExchange(request, {}, base)
    const detection = await run(detect(settings, matcher, exchange))
    const locale = matcher.localeOf(detection.match)
    exchange.setLanguage(locale)
    return {
      locale,
      choice: matcher.choiceOf(detection.match),
      prefix: detection.prefix,
      url: exchange.url,
      redirect: route(settings, matcher, exchange, detection),
      writeTo: (headers) => exchange.writeTo(headers),
    }
  }
}
