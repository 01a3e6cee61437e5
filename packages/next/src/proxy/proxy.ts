import { serializeCookie, withDefaults } from '@t18n/web/headers/cookies.js'
import { DECLINED_STATUS, isSpeculativeVisit } from '@t18n/web/headers/prefetch.js'
import { formatPage, type Page, parsePage } from '@t18n/web/routing/page.js'
import { findPrefix } from '@t18n/web/routing/prefix.js'
import type { SiteHost } from '@t18n/web/routing/site.js'
import { type NextRequest, NextResponse } from 'next/server'
import { settings } from '../generated.js'
import { showsLocale } from '../paths.js'
import { byName, detect, hostOf, routing, site } from '../site.js'
import { IMAGE, isByRouter, isLeftAlone, isVisit, mayRedirect } from './requests.js'
import { keepPrivate, noPage, redirect, serve } from './responses.js'

const { param, persist, name } = settings

/** Whether a page's path would lead elsewhere without its prefix, whatever the options say. */
function reliesOnPrefix({ path, prefix }: Page, locale: string): boolean {
  if (findPrefix(path, routing.locales)) return true
  // With no param, what the proxy leaves alone still finds its page, unless it is translated.
  if (!param) return isLeftAlone(path) && site.paths.toInner(path, locale) !== path
  // An image is fetched by crawlers, with no cookie.
  return isLeftAlone(path) || (!!prefix && IMAGE.test(path))
}

const needsPrefix = (page: Page, locale: string): boolean =>
  (!!param && showsLocale(routing, page.path, locale)) || reliesOnPrefix(page, locale)

const isMisspelt = ({ nextUrl }: NextRequest, { prefix }: Page): boolean =>
  !!prefix && nextUrl.pathname.split('/')[1] !== prefix

async function routeByReader(request: NextRequest, sent: Page): Promise<NextResponse> {
  const { locale, choice, writeTo } = await detect(request)
  const page = site.correct(sent, locale)
  const isShown = needsPrefix(page, locale)
  const response =
    mayRedirect(request) && (isShown || page !== sent)
      ? redirect(request, formatPage(page, isShown ? locale : undefined))
      : serve(request, sent, locale, choice)
  writeTo(response.headers)
  if (response.headers.has('Vary')) keepPrivate(response)
  return response
}

async function routeByPath(
  request: NextRequest,
  sent: Page,
  locale: string,
): Promise<NextResponse> {
  const page = site.correct(sent, locale)
  const isNeeded = needsPrefix(page, locale)
  const isNew = async (): Promise<boolean> => (await detect(request)).locale !== locale
  if (persist && !isNeeded && isByRouter(request) && (await isNew())) return noPage(200)
  if (persist && isSpeculativeVisit(byName(request.headers)) && (await isNew()))
    return noPage(DECLINED_STATUS)

  // The locale can leave the URL only if the cookie then holds it.
  const isStored = persist && isVisit(request)
  const isShown = isNeeded || (param && !isStored)
  const response =
    mayRedirect(request) && (!isShown || page !== sent || isMisspelt(request, sent))
      ? redirect(request, formatPage(page, isShown ? locale : undefined))
      : serve(request, sent, locale)
  response.headers.set('Content-Language', locale)

  if (isStored && (await isNew())) {
    const isSecure = request.nextUrl.protocol === 'https:'
    const attributes = withDefaults(persist === true ? {} : persist, isSecure)
    response.headers.append('Set-Cookie', serializeCookie(name, locale, attributes))
    keepPrivate(response)
  }
  return response
}

/** On a host of `domains` the URL alone decides, so no cookie is read or set, and a CDN may keep all. */
function routeByHost(request: NextRequest, sent: Page, here: SiteHost): NextResponse {
  const locale = sent.prefix ?? here.locales[0]
  const page = site.correct(sent, locale)
  const host = site.hostFor(locale, here) ?? here
  // The router may not follow a redirect to another origin, but the visit that it then makes can.
  if (host !== here && isByRouter(request)) return noPage(200)

  const prefix = reliesOnPrefix(page, locale) ? locale : site.prefixOn(host, page.path, locale)
  const isMoved =
    host !== here || page !== sent || prefix !== sent.prefix || isMisspelt(request, sent)
  const response =
    mayRedirect(request) && isMoved
      ? redirect(request, formatPage(page, prefix), host === here ? undefined : host.origin)
      : serve(request, sent, locale)
  response.headers.set('Content-Language', locale)
  return response
}

/** Sends each reader to the pages of their locale, and remembers the one that they choose. */
export async function proxy(request: NextRequest): Promise<NextResponse> {
  const page = parsePage(request.nextUrl.pathname, routing.locales)
  if (!page.prefix && isLeftAlone(page.path)) return NextResponse.next()
  const host = hostOf(request.headers)
  if (host) return routeByHost(request, page, host)
  return page.prefix ? routeByPath(request, page, page.prefix) : routeByReader(request, page)
}
