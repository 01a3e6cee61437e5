// The one place where the text of a request's URL is made fit for a header or a link.
import { findPrefix } from './prefix.js'

const ORIGIN = /^https?:\/\/[^/?#]*/i
/** What the URL parser lets through, and a header or an HTML attribute should not hold. */
const UNSAFE = /['\\^`{|}]/g

/** A URL of this site, apart from its locale. Every part is percent-encoded. */
export interface Page {
  /** What stands before the locale, such as `/shop`, or `''`. */
  base: string
  /** The locale that the URL had. */
  prefix?: string
  /** What follows the locale. It starts with exactly one slash. */
  path: string
  /** With its `?`, or `''`. */
  query: string
  /** With its `#`, or `''`. */
  hash: string
}

export const escapeRest = (text: string): string =>
  text.replace(UNSAFE, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)

/** To a browser, `//example.com` is another site. */
const withOneSlash = (path: string): string => path.replace(/^\/+/, '/')

/** Reads a URL as a browser would, with `..` resolved and `\` as `/`, but never as another host. */
function parse(url: string): Pick<Page, 'path' | 'query' | 'hash'> {
  const { pathname, search, hash } = new URL(`http://host/${url.replace(ORIGIN, '')}`)
  const path = withOneSlash(escapeRest(pathname))
  return { path, query: escapeRest(search), hash: escapeRest(hash) }
}

/**
 * @param url Any text. It may start with an origin, the base and a locale, or lack them.
 * @param available The locales that may be a prefix.
 */
export function parsePage(url: string, available: readonly string[], mountPath = ''): Page {
  const { path: whole, query, hash } = parse(url)
  const base = mountPath && parse(mountPath).path.replace(/\/$/, '')
  const hasBase = `${whole}/`.startsWith(`${base}/`)
  const below = hasBase ? whole.slice(base.length) || '/' : whole
  const prefix = findPrefix(below, available)
  return { base, prefix: prefix?.code, path: withOneSlash(prefix?.rest ?? below), query, hash }
}

/** The page's URL from the root of the site, with a locale as its prefix or with none. */
export function formatPage({ base, path, query, hash }: Page, code?: string): string {
  const start = code ? `${base}/${code}` : base
  return (start && path === '/' ? start : start + path) + query + hash
}

/** The page with one parameter of its query set or removed. The others keep their spelling. */
export function withParameter(page: Page, name: string, value?: string): Page {
  const pairs = page.query.slice(1).split('&')
  const kept = pairs.filter((pair) => pair && pair.split('=', 1)[0] !== name)
  if (value) kept.push(`${name}=${value}`)
  return { ...page, query: kept.length ? `?${kept.join('&')}` : '' }
}

/** Whether a path names a file, such as `/logo.svg`, which is the same in every language. */
export function isFile(path: string): boolean {
  if (path.startsWith('/.well-known/')) return true
  const dot = path.lastIndexOf('.')
  // The digits of `/docs/v1.2` are no extension.
  return dot >= 0 && /^\d?[a-z][a-z\d]{0,11}$/i.test(path.slice(dot + 1))
}
