import type { I18n } from '@t18n/core/catalog/catalog.js'
import { type Locales, toCodes } from '@t18n/core/catalog/handle.js'
import type { I18nOptions } from '@t18n/core/catalog/options.js'
import { Catalog } from '@t18n/files/catalog.js'
import { permanentRedirect, type RedirectType, redirect } from 'next/navigation'
import { createCatalog, loader, settings } from '../generated.js'
import { pathFrom } from '../paths.js'
import { matcher, routing } from '../site.js'
import { currentLocale } from './locale.js'
import { type Alternates, alternatesOf, prefixOfLinks } from './urls.js'

interface RedirectOptions {
  /** By default, the page's. Another is a switch. */
  locale?: string
  /** What becomes of the browser's history. By default, as with Next's `redirect`. */
  type?: 'push' | 'replace'
}

/** What `getI18n` gives. Each member is safe to destructure. */
export interface PageI18n extends Pick<I18n, 't' | 'l' | 'locale'> {
  i18n: I18n
  /** Where to send the reader: `localePath('/about')` is `/pl/about`. Another locale is a switch. */
  localePath(path: string, locale?: string): string
  /** Next's `redirect`, to a path without its locale. */
  redirect(path: string, options?: RedirectOptions): never
  /** Next's `permanentRedirect`, to a path without its locale. */
  permanentRedirect(path: string, options?: RedirectOptions): never
  /** A page's canonical URL and its `hreflang` links, for `generateMetadata`. */
  alternates(path: string): Alternates
}

const catalog = createCatalog?.(loader, settings.catalog) ?? new Catalog(loader, settings.catalog)

/** The one of the site's locales that serves some codes. */
export const siteLocale = (codes: Locales): string =>
  matcher.localeOf(matcher.match(toCodes(codes)))

/**
 * The translations for a Server Component, metadata, an action or a route handler.
 *
 * @param locales By default, the page's.
 */
export async function getI18n(locales?: Locales, options?: I18nOptions): Promise<PageI18n> {
  const codes = locales ?? (await currentLocale())
  const i18n = await catalog.load(codes, options)
  const own = siteLocale(codes)
  const links = { ...routing, prefix: prefixOfLinks(own) }
  const localePath: PageI18n['localePath'] = (path, locale) =>
    pathFrom(links, own, path, locale ? siteLocale(locale) : own)
  const inLocale =
    (send: typeof redirect): PageI18n['redirect'] =>
    (path, { locale, type } = {}) =>
      send(localePath(path, locale), type as RedirectType)
  return {
    t: i18n.t,
    l: i18n.l,
    locale: i18n.locale,
    i18n,
    localePath,
    redirect: inLocale(redirect),
    permanentRedirect: inLocale(permanentRedirect),
    alternates: (path) => alternatesOf(path, own),
  }
}
