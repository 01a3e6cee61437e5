import { invalidOption } from '@t18n/core/catalog/options.js'
import type { Exchange, RequestState } from '../exchange.js'
import { NEEDS_URL, type Settings } from '../options/settings.js'
import { escapeRest, formatPage, type Page, parsePage, withParameter } from './page.js'

type State = Pick<RequestState, 'prefix' | 'site' | 'host'>

/** The page that a request is for, or another of the same application, as its URL spells it. */
export function pageOf(
  settings: Settings,
  available: readonly string[],
  { state, base }: Exchange,
  url: string = state.url,
): Page {
  if (state.prefix) return parsePage(url, [state.prefix.code, ...available], state.prefix.base)
  return parsePage(url, settings.readsPath || state.host ? available : [], base)
}

/** The page that was asked for, or one with a prefix, with the path that the routes have. */
export function innerPage({ site, urlLocale }: RequestState, page: Page): Page {
  const locale = page.prefix ?? urlLocale
  return site && locale ? { ...page, path: site.paths.toInner(page.path, locale) } : page
}

function outerPage({ site }: State, page: Page, code?: string): Page {
  const path = site?.paths.toOuter(page.path, code ?? site.matcher.defaultLocale)
  return path ? { ...page, path: escapeRest(path) } : page
}

/** A page's URL in a locale, or in none: by host or prefix where the path is read, or else by query. */
export function urlIn(settings: Settings, state: State, inner: Page, code?: string): string {
  const { readsPath, readsQuery, names } = settings
  const outer = outerPage(state, inner, code)
  if (readsPath || state.prefix || state.host) {
    const page = readsQuery ? withParameter(outer, names.query) : outer
    return state.site && state.host && code
      ? state.site.urlOf(page, code, state.host)
      : formatPage(page, code)
  }
  if (!readsQuery) invalidOption(`localePath ${NEEDS_URL}.`)
  return formatPage(withParameter(outer, names.query, code))
}

/**
 * What a search engine is told of a page in a locale, or in none. Under `domains` it is the same
 * on every host, and `origin` is not used.
 */
export function absoluteUrl(
  settings: Settings,
  state: State,
  origin: string,
  inner: Page,
  code?: string,
): string {
  const { site } = state
  if (!site?.hosts.length) return origin + urlIn(settings, state, inner, code)
  const locale = code ?? site.matcher.defaultLocale
  const page = withParameter(outerPage(state, inner, locale), settings.names.query)
  return site.urlOf(page, locale)
}
