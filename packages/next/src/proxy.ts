import { serializeCookie, withDefaults } from '@t18n/web/headers/cookies.js'
import { DECLINED_STATUS, isSpeculativeVisit, prefetchHeader } from '@t18n/web/headers/prefetch.js'
import { formatPage, isFile, type Page, parsePage } from '@t18n/web/routing/page.js'
import { type NextRequest, NextResponse } from 'next/server'
import { detect } from './detect.js'
import { outsideRoutes, settings } from './generated.js'
import { showsLocale } from './paths.js'
import { askForRewrite, mayBeRenamed } from './rewriting.js'
import { LOCALE_HEADER } from './settings.js'

const { routing, param, persist, name } = settings

/** Next's and the host's own paths, and the API. */
const RESERVED = /^\/(_|api(\/|$))/
/** An image that Next makes for metadata, with its number, its group's hash and its id. */
const IMAGE = /\/(icon|apple-icon|opengraph-image|twitter-image)\d?(-[a-z\d]{1,6})?(\/[^/]+)?$/
/** What lies outside the locale's folder. Where there is none, the pages lie among the images. */
const OUTSIDE = param ? outsideRoutes.map((source) => new RegExp(`^${source}/?$`)) : [IMAGE]

/** Whether a path is the same in every language. */
const isLeftAlone = (path: string): boolean =>
  RESERVED.test(path) || isFile(path) || OUTSIDE.some((route) => route.test(path))

/** Actions and forms are answered where they were sent. */
const mayRedirect = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD'

const byName = ({ headers }: Request) => ({
  header: (key: string) => headers.get(key) ?? undefined,
})

/** A prefetch, or any other request by a script, is no choice of the reader's. */
const isVisit = (request: Request): boolean =>
  mayRedirect(request) &&
  (request.headers.get('sec-fetch-dest') ?? 'document') === 'document' &&
  !prefetchHeader(byName(request))

/** Whether Next's router asks for a page, or its server does so for an action that has redirected. */
const isByRouter = (request: Request): boolean =>
  mayRedirect(request) && ['next-url', 'x-action-redirect'].some((key) => request.headers.has(key))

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
  if (param && !page.prefix) {
    const url = urlOf(request, page, locale)
    if (!mayBeRenamed(url)) return NextResponse.rewrite(url, { request: { headers } })
    askForRewrite(headers, locale)
  }
  return NextResponse.next({ request: { headers } })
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

/** Without its prefix, a path may lead elsewhere. An image is fetched by crawlers, with no cookie. */
const needsPrefix = (path: string, locale: string): boolean =>
  showsLocale(routing, path, locale) || isLeftAlone(path) || IMAGE.test(path)

/**
 * For a request that may be a prefetch, and so cannot store a choice. Given no page, a router or a
 * browser drops its prefetch, and navigates by an ordinary visit, which can.
 */
function noPage(status: number): NextResponse {
  const response = new NextResponse(null, { status })
  keepPrivate(response)
  return response
}

async function routeByPath(
  request: NextRequest,
  page: Page,
  locale: string,
): Promise<NextResponse> {
  const { pathname, protocol } = request.nextUrl
  const isNeeded = param && needsPrefix(page.path, locale)
  const isNew = async (): Promise<boolean> => (await detect(request)).locale !== locale
  if (persist && !isNeeded && isByRouter(request) && (await isNew())) return noPage(200)
  if (persist && isSpeculativeVisit(byName(request)) && (await isNew()))
    return noPage(DECLINED_STATUS)

  // The locale can leave the URL only if the cookie then holds it.
  const isStored = persist && isVisit(request)
  const isShown = isNeeded || (param && !isStored)
  const isMisspelt = pathname.split('/')[1] !== locale
  const response =
    mayRedirect(request) && (!isShown || isMisspelt)
      ? NextResponse.redirect(urlOf(request, page, isShown ? locale : undefined))
      : serve(request, page, locale)
  response.headers.set('Content-Language', locale)

  if (isStored && (await isNew())) {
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
  if (isLeftAlone(page.path)) return NextResponse.next()
  return routeByReader(request, page)
}
