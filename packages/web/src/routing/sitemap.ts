import { invalidOption } from '@t18n/core/catalog/options.js'
import { normalizeLocale } from '@t18n/locales'
import { isOrigin } from '../options/rules.js'

interface SitemapDetails {
  lastModified?: string | Date
  changeFrequency?: 'always' | 'hourly' | 'daily' | 'weekly' | 'monthly' | 'yearly' | 'never'
  priority?: number
}

/** A path as the routes have it. By locale, for a page that some lack or whose slug is translated. */
export type SitemapPage =
  string | (SitemapDetails & { path: string | Readonly<Record<string, string>> })

/** One URL of a sitemap, in the form that Next's `sitemap.ts` returns. */
export interface SitemapEntry extends SitemapDetails {
  url: string
  alternates: { languages: Record<string, string> }
}

/** Gives a path's absolute URL in a locale, or for a reader of any. */
type UrlIn = (path: string, locale?: string) => string

/** The origin to put before a sitemap's paths. A request's own could be forged. */
export function sitemapOrigin(origin: string | undefined): string {
  if (isOrigin(origin)) return new URL(origin).origin
  return invalidOption(`A sitemap needs "domains", or an "origin" like 'https://example.com'.`)
}

function languagesOf(
  path: Exclude<SitemapPage, string>['path'],
  locales: readonly string[],
  urlIn: UrlIn,
): [locale: string, url: string][] {
  if (typeof path === 'string') return locales.map((code) => [code, urlIn(path, code)])
  return Object.entries(path).map(([given, own]) => {
    const code = normalizeLocale(given)
    if (code && locales.includes(code)) return [code, urlIn(own, code)]
    return invalidOption(`The sitemap names ${given} for ${own}. Use ${locales.join(', ')}.`)
  })
}

/** An entry for each page in each locale, which links to all of its translations and to itself. */
export function entriesOf(
  pages: Iterable<SitemapPage>,
  locales: readonly string[],
  urlIn: UrlIn,
): SitemapEntry[] {
  return [...pages].flatMap((page) => {
    const { path, ...details } = typeof page === 'string' ? { path: page } : page
    const pairs = languagesOf(path, locales, urlIn)
    const urls = [...new Set(pairs.map(([, url]) => url))]
    // Where a cookie alone tells the languages apart, a crawler can be shown only one.
    const languages = urls.length < pairs.length ? {} : Object.fromEntries(pairs)
    if (typeof path === 'string' && urls.length === pairs.length) {
      languages['x-default'] = urlIn(path)
    }
    return urls.map((url) => ({ ...details, url, alternates: { languages } }))
  })
}

const escapeXml = (value: unknown): string =>
  String(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

const element = (name: string, value: unknown): string[] =>
  value === undefined ? [] : [`<${name}>${escapeXml(value)}</${name}>`]

function urlElement({ url, alternates, lastModified, ...details }: SitemapEntry): string {
  const children = [
    ...element('loc', url),
    ...element('lastmod', lastModified instanceof Date ? lastModified.toISOString() : lastModified),
    ...element('changefreq', details.changeFrequency),
    ...element('priority', details.priority),
    ...Object.entries(alternates.languages).map(
      ([code, href]) =>
        `<xhtml:link rel="alternate" hreflang="${escapeXml(code)}" href="${escapeXml(href)}"/>`,
    ),
  ]
  return `<url>\n${children.map((child) => `  ${child}\n`).join('')}</url>\n`
}

/** The text of a `sitemap.xml`. */
export function sitemapXml(entries: readonly SitemapEntry[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
${entries.map(urlElement).join('')}</urlset>
`
}
