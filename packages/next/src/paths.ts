// Paths with and without their locale, for the server and the client alike.
import { isFile } from '@t18n/web/routing/page.js'
import type { Routing } from './settings.js'

const FIRST_SEGMENT = /^\/([^/?#]*)/

/** A whole URL, a relative path or a fragment has no place for a locale. */
export const isFromRoot = (href: string): boolean => /^\/(?![/\\])/.test(href)

/** It starts with exactly one slash, since to a browser `//example.com` is another site. */
export function withoutLocale({ locales }: Routing, path: string): string {
  const [start = '', segment = ''] = FIRST_SEGMENT.exec(path) ?? []
  const rest = locales.includes(segment) ? path.slice(start.length) : path
  return rest.replace(/^[/\\\t\n\r]*/, '/')
}

/** The home page of `/shop` is `/shop`, with no slash after it. */
const below = (start: string, path: string): string => start + path.replace(/^\/(?=[?#]|$)/, '')

/** The path that the application's routes have, for one that the browser or the build shows. */
export function innerPath(routing: Routing, shown: string, locale: string): string {
  const path = withoutLocale(routing, shown)
  return routing.paths?.toInner(path, locale) ?? path
}

/** Next adds `basePath` to links and redirects, but not to metadata. */
export const withBasePath = ({ basePath }: Routing, href: string): string =>
  basePath && isFromRoot(href) ? below(basePath, href) : href

export function showsLocale(routing: Routing, path: string, locale: string): boolean {
  const { prefix, defaultLocale } = routing
  if (prefix === 'always' || (prefix === 'as-needed' && locale !== defaultLocale)) return true
  // Without a locale, the proxy would take /users/ann.lee for a file, and the page /pl for a prefix.
  return isFile(path.split(/[?#]/, 1)[0] as string) || withoutLocale(routing, path) !== path
}

/** The path that a page has in a locale. */
export function pathIn(routing: Routing, href: string, locale: string): string {
  if (!isFromRoot(href)) return href
  const inner = withoutLocale(routing, href)
  const path = routing.paths?.toOuter(inner, locale) ?? inner
  return showsLocale(routing, path, locale) ? below(`/${locale}`, path) : path
}

/** The same with the locale before it, whatever the option `prefix` says. */
export const withLocale = (routing: Routing, href: string, locale: string): string =>
  pathIn({ ...routing, prefix: 'always' }, href, locale)

/**
 * Where a page in the locale `own` sends a reader. To another locale the path always names it, or
 * the proxy would go by the reader's earlier choice.
 */
export const pathFrom = (routing: Routing, own: string, href: string, locale: string): string =>
  locale === own ? pathIn(routing, href, locale) : withLocale(routing, href, locale)
