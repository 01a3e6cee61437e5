import { invalidOption } from '@t18n/core/catalog/options.js'
import type { Exchange } from '../exchange.js'
import { NEEDS_URL, type Settings } from '../options/settings.js'
import { formatPage, type Page, parsePage, withParameter } from './page.js'

/** The page that a request is for, or another of the same application. */
export function pageOf(
  settings: Settings,
  available: readonly string[],
  { state, base }: Exchange,
  url: string = state.url,
): Page {
  if (state.prefix) return parsePage(url, [state.prefix.code, ...available], state.prefix.base)
  return parsePage(url, settings.readsPath ? available : [], base)
}

/** A page's URL in a locale, or in none: by prefix where the path is read, otherwise by query. */
export function urlIn(settings: Settings, exchange: Exchange, page: Page, code?: string): string {
  const { readsPath, readsQuery, names } = settings
  if (readsPath || exchange.state.prefix) {
    return formatPage(readsQuery ? withParameter(page, names.query) : page, code)
  }
  if (!readsQuery) invalidOption(`localePath ${NEEDS_URL}.`)
  return formatPage(withParameter(page, names.query, code))
}
