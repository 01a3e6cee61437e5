import type { I18n } from '@t18n/core/catalog/catalog.js'
import { type Locales, toCodes } from '@t18n/core/catalog/handle.js'
import type { I18nOptions } from '@t18n/core/catalog/options.js'
import { Catalog } from '@t18n/files/catalog.js'
import { matcher } from '../detect.js'
import { createCatalog, loader, settings } from '../generated.js'
import { pathFrom, pathIn, withBasePath } from '../paths.js'
import { currentLocale } from './locale.js'

const { routing } = settings

/** The `alternates` of a page's metadata. */
export interface Alternates {
  canonical: string
  languages: Record<string, string>
}

/** What `getI18n` gives. Each member is safe to destructure. */
export interface PageI18n extends Pick<I18n, 't' | 'l' | 'locale'> {
  i18n: I18n
  /** Where to send the reader: `localePath('/about')` is `/pl/about`. Another locale is a switch. */
  localePath(path: string, locale?: string): string
  /** A page's canonical URL and its `hreflang` links, for `generateMetadata`. */
  alternates(path: string): Alternates
}

const catalog = createCatalog?.(loader, settings.catalog) ?? new Catalog(loader, settings.catalog)

/** The one of the site's locales that serves some codes. */
export const siteLocale = (codes: Locales): string =>
  matcher.localeOf(matcher.match(toCodes(codes)))

function alternatesOf(path: string, locale: string): Alternates {
  const urlIn = (code: string, prefix = routing.prefix): string =>
    withBasePath(routing, pathIn({ ...routing, prefix }, path, code))
  const canonical = urlIn(locale)
  if (routing.prefix === 'never') return { canonical, languages: {} }
  const pairs = routing.locales.map((code) => [code, urlIn(code)])
  // With no locale, the proxy chooses one for the reader.
  const bare = urlIn(routing.defaultLocale, 'never')
  return { canonical, languages: { ...Object.fromEntries(pairs), 'x-default': bare } }
}

/**
 * The translations for a Server Component, metadata, an action or a route handler.
 *
 * @param locales By default, the page's.
 */
export async function getI18n(locales?: Locales, options?: I18nOptions): Promise<PageI18n> {
  const codes = locales ?? (await currentLocale())
  const i18n = await catalog.load(codes, options)
  const own = siteLocale(codes)
  return {
    t: i18n.t,
    l: i18n.l,
    locale: i18n.locale,
    i18n,
    localePath: (path, locale) => pathFrom(routing, own, path, locale ? siteLocale(locale) : own),
    alternates: (path) => alternatesOf(path, own),
  }
}
