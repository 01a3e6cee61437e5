// The URLs that the server writes: for a page's links, its metadata and the sitemap.
import { isFile, parsePage } from '@t18n/web/routing/page.js'
import type { SiteHost } from '@t18n/web/routing/site.js'
import {
  entriesOf,
  type SitemapEntry,
  type SitemapPage,
  sitemapOrigin,
} from '@t18n/web/routing/sitemap.js'
import { settings } from '../generated.js'
import { isFromRoot, pathIn, withBasePath } from '../paths.js'
import type { Prefix } from '../settings.js'
import { routing, site } from '../site.js'

/** The `alternates` of a page's metadata. */
export interface Alternates {
  canonical: string
  languages: Record<string, string>
}

const hasDomains = site.hosts.length > 0
/** Whether a cookie alone tells one language from another. */
const sharesUrls = routing.prefix === 'never' && !hasDomains

/**
 * The prefix of the links within a locale. One static page serves every host, so under `domains`
 * they have none only if each host that lists the locale has it first.
 */
export function prefixOfLinks(locale: string): Prefix {
  if (!hasDomains) return routing.prefix
  const hosts = site.hosts.filter(({ locales }) => locales.includes(locale))
  return hosts.length && hosts.every(({ locales }) => locales[0] === locale) ? 'never' : 'always'
}

/** Under `trailingSlash`, Next adds it to links, but not to a sitemap or another origin's URL. */
function withLastSlash(href: string): string {
  const end = href.search(/[?#]|$/)
  const path = href.slice(0, end)
  const lacksIt = settings.trailingSlash && !path.endsWith('/') && !isFile(path)
  return lacksIt ? `${path}/${href.slice(end)}` : href
}

/** What a search engine is told. With no locale, the proxy chooses one for the reader. */
function publicUrl(href: string, locale?: string): string {
  if (!isFromRoot(href)) return href
  const code = locale ?? routing.defaultLocale
  const host: SiteHost | undefined = site.hostFor(code)
  const ofHost = host && (host.locales[0] === code ? 'never' : 'always')
  const prefix = ofHost ?? (locale ? routing.prefix : 'never')
  const path = withBasePath(routing, pathIn({ ...routing, prefix }, href, code))
  return (host?.origin ?? '') + withLastSlash(path)
}

export function alternatesOf(path: string, locale: string): Alternates {
  const canonical = publicUrl(path, locale)
  if (sharesUrls) return { canonical, languages: {} }
  const pairs = routing.locales.map((code) => [code, publicUrl(path, code)])
  return { canonical, languages: { ...Object.fromEntries(pairs), 'x-default': publicUrl(path) } }
}

/**
 * What `app/sitemap.ts` returns: each page in each locale, with absolute `hreflang` links.
 * @param options `origin` is such as `'https://example.com'`. `domains` needs none.
 */
export function sitemapEntries(
  pages: Iterable<SitemapPage>,
  options: { origin?: string } = {},
): SitemapEntry[] {
  const origin = hasDomains ? '' : sitemapOrigin(options.origin)
  return entriesOf(pages, routing.locales, (href, locale) => {
    const { path, query } = parsePage(href, [])
    const url = origin + publicUrl(path + query, sharesUrls ? undefined : locale)
    // Next writes these into the XML as they are.
    return url.replaceAll('&', '&amp;')
  })
}
