import { formatPage, type Page } from '@t18n/web/routing/page.js'
import { type NextRequest, NextResponse } from 'next/server'
import { settings } from '../generated.js'
import { askForRewrite, mayBeRenamed } from '../rewriting.js'
import { LOCALE_HEADER } from '../settings.js'
import { site } from '../site.js'

/** The request's URL with another path. It keeps the base path, the last slash and the query. */
function withPath({ nextUrl }: NextRequest, path: string): URL {
  const url = nextUrl.clone()
  url.pathname = path
  return url
}

/** @param origin One of `domains`. By default, the redirect names no host. */
export function redirect(request: NextRequest, path: string, origin?: string): NextResponse {
  const url = withPath(request, path)
  if (!origin) return NextResponse.redirect(url)
  const { pathname, search } = new URL(url.href)
  return NextResponse.redirect(origin + pathname + search)
}

/**
 * Lets a request through to the page in a locale.
 * @param choice With the reader's region. Pages with no param are rendered for each request, and so can follow any.
 */
export function serve(
  request: NextRequest,
  page: Page,
  locale: string,
  choice = locale,
): NextResponse {
  const { param } = settings
  const headers = new Headers(request.headers)
  headers.set(LOCALE_HEADER, param ? locale : choice)
  const inner = { ...page, path: site.paths.toInner(page.path, locale) }
  const path = formatPage(inner, param ? locale : undefined)
  if (path !== formatPage(page, page.prefix)) {
    const url = withPath(request, path)
    if (!mayBeRenamed(url)) return NextResponse.rewrite(url, { request: { headers } })
    askForRewrite(headers, path)
  }
  return NextResponse.next({ request: { headers } })
}

/**
 * Next replaces `Vary`, and lets a CDN keep a static page for a year. That would give one reader's
 * language, or cookie, to all.
 */
export function keepPrivate({ headers }: Response): void {
  headers.set('Cache-Control', 'private, no-cache, no-store')
}

/**
 * For a request that may be a prefetch, and so cannot store a choice. Given no page, a router or a
 * browser drops its prefetch, and navigates by an ordinary visit, which can.
 */
export function noPage(status: number): NextResponse {
  const response = new NextResponse(null, { status })
  keepPrivate(response)
  return response
}
