import { serializeCookie, withDefaults } from '@t18n/web/headers/cookies.js'
import { formatPage, isFile, type Page, parsePage } from '@t18n/web/routing/page.js'
import { type NextRequest, NextResponse } from 'next/server'
import { detect } from './detect.js'
import { settings } from './generated.js'
import { showsLocale } from './paths.js'
import { LOCALE_HEADER } from './settings.js'

const { routing, param, persist, name } = settings

/** Next's and the host's own paths, the API, and the images that Next makes for all of app/. */
const NOT_A_PAGE = /^\/(_|(api|icon|apple-icon|opengraph-image|twitter-image)(\/|$))/

/** Actions and forms are answered where they were sent. */
const mayRedirect = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD'

/** A prefetch, or any other request by a script, is no choice of the reader's. */
const isVisit = (request: Request): boolean =>
  mayRedirect(request) &&
  (request.headers.get('sec-fetch-dest') ?? 'document') === 'document' &&
  !request.headers.has('sec-purpose')

function urlOf({ nextUrl }: NextRequest, page: Page, locale?: string): URL {
  const url = nextUrl.clone()
  url.pathname = formatPage(page, locale)
  return url
}

/**
 * Next replaces `Vary`, and lets a CDN keep a static page for a year. That would give one reader's
 * language, or cookie, to all.
 */
function keepPrivate({ headers }: Response): void {
  headers.set('Cache-Control', 'private, no-cache, no-store')
}

/** Lets a request through to the page in a locale. */
function serve(request: NextRequest, page: Page, locale: string): NextResponse {
  const headers = new Headers(request.headers)
  headers.set(LOCALE_HEADER, locale)
  const init = { request: { headers } }
  if (!param || page.prefix) return NextResponse.next(init)
  return NextResponse.rewrite(urlOf(request, page, locale), init)
}

async function routeByReader(request: NextRequest, page: Page): Promise<NextResponse> {
  const { locale, choice, writeTo } = await detect(request)
  const response =
    mayRedirect(request) && showsLocale(routing, page.path, locale)
      ? NextResponse.redirect(urlOf(request, page, locale))
      : // Pages with no param are rendered for each request, and so can follow any region.
        serve(request, page, param ? locale : choice)
  writeTo(response.headers)
  if (response.headers.has('Vary')) keepPrivate(response)
  return response
}

async function routeByPath(
  request: NextRequest,
  page: Page,
  locale: string,
): Promise<NextResponse> {
  const { pathname, protocol } = request.nextUrl
  // The locale can leave the URL only if the cookie then holds it.
  const isStored = persist && isVisit(request)
  const isShown = param && (!isStored || showsLocale(routing, page.path, locale))
  const isMisspelt = pathname.split('/')[1] !== locale
  const response =
    mayRedirect(request) && (!isShown || isMisspelt)
      ? NextResponse.redirect(urlOf(request, page, isShown ? locale : undefined))
      : serve(request, page, locale)
  response.headers.set('Content-Language', locale)

  if (isStored && (await detect(request)).locale !== locale) {
    const attributes = withDefaults(persist === true ? {} : persist, protocol === 'https:')
    response.headers.append('Set-Cookie', serializeCookie(name, locale, attributes))
    keepPrivate(response)
  }
  return response
}

/** Sends each reader to the pages of their locale, and remembers the one that they choose. */
export async function proxy(request: NextRequest): Promise<NextResponse> {
  const page = parsePage(request.nextUrl.pathname, routing.locales)
  if (page.prefix) return routeByPath(request, page, page.prefix)
  if (NOT_A_PAGE.test(page.path) || isFile(page.path)) return NextResponse.next()
  return routeByReader(request, page)
}
