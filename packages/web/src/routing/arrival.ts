// What the options `paths` and `domains` do to a request.
import type { Detection } from '../detection/detection.js'
import type { Exchange } from '../exchange.js'
import type { Settings } from '../options/settings.js'
import { formatPage, isFile, type Page, parsePage } from './page.js'
import type { Site } from './site.js'

/** Shows the routes the inner path. Gives the locale that the URL is written in. */
export function enter(
  site: Site,
  { readsPath, pathPrefix }: Settings,
  exchange: Exchange,
  { prefix, match }: Detection,
): string {
  const { matcher, paths } = site
  const locale = prefix ?? exchange.state.host?.locales[0] ?? matcher.localeOf(match)
  const page = parsePage(exchange.url, readsPath && !pathPrefix ? matcher.available : [])
  const path = paths.toInner(page.path, locale)
  if (path !== page.path) exchange.url = formatPage({ ...page, path }, page.prefix)
  return locale
}

/**
 * Where a page is, if the reader has named another path, prefix or host. Only the URL that was
 * sent decides, so no rewrite on the way can make a loop.
 */
export function movedTo(
  site: Site,
  { readsPath }: Settings,
  { state: { host } }: Exchange,
  sent: Page,
  readersLocale: string,
): string | undefined {
  // A path that lacks its prefix is for the option `redirect` to move.
  const locale = sent.prefix ?? host?.locales[0] ?? (readsPath ? undefined : readersLocale)
  if (!locale) return
  const page = site.correct(sent, locale)
  if (page === sent && isFile(sent.path)) return
  const target = host ? site.urlOf(page, locale, host) : formatPage(page, sent.prefix)
  return target === formatPage(sent, sent.prefix) ? undefined : target
}
