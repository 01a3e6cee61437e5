import { invalidOption } from '@t18n/core/catalog/options.js'
import type { Catalog } from '@t18n/core/runtime.js'
import { run } from './coroutine.js'
import { parsePage } from './routing/page.js'
import { entriesOf, type SitemapEntry, type SitemapPage, sitemapOrigin } from './routing/sitemap.js'
import { absoluteUrl } from './routing/urls.js'
import { servers } from './shared.js'

export { type SitemapEntry, type SitemapPage, sitemapXml } from './routing/sitemap.js'

export interface SitemapOptions {
  /** Such as `'https://example.com'`. By default, that of `alternates`. `domains` needs none. */
  origin?: string
  /** The path that the application is mounted on, such as `/shop`. */
  base?: string
}

/**
 * A sitemap's entries: each page in each locale, with absolute `hreflang` links.
 * @param handler What `i18nHandler` or `i18nMiddleware` gave.
 */
export async function sitemapEntries(
  handler: { readonly catalog: Catalog },
  pages: Iterable<SitemapPage>,
  options: SitemapOptions = {},
): Promise<SitemapEntry[]> {
  const { settings, readers } =
    servers.get(handler) ?? invalidOption('sitemapEntries takes a handler or a middleware first.')
  const matcher = await run(readers.loadMatcher())
  const site = settings.siteFor?.(matcher)
  const origin = site?.hosts.length
    ? ''
    : sitemapOrigin(options.origin ?? settings.alternates?.origin)
  return entriesOf(pages, matcher.available, (path, code) => {
    const page = { ...parsePage(path, []), base: parsePage('/', [], options.base).base }
    return absoluteUrl(settings, { site }, origin, page, code)
  })
}
