// What kind of request the proxy has before it.
import { prefetchHeader } from '@t18n/web/headers/prefetch.js'
import { isFile } from '@t18n/web/routing/page.js'
import { outsideRoutes, settings } from '../generated.js'
import { byName } from '../site.js'

/** Next's and the host's own paths, and the API. */
const RESERVED = /^\/(_|api(\/|$))/
/** An image that Next makes for metadata, with its number, its group's hash and its id. */
export const IMAGE =
  /\/(icon|apple-icon|opengraph-image|twitter-image)\d?(-[a-z\d]{1,6})?(\/[^/]+)?$/
/** What lies outside the locale's folder. Where there is none, the pages lie among the images. */
const OUTSIDE = settings.param
  ? outsideRoutes.map((source) => new RegExp(`^${source}/?$`))
  : [IMAGE]

/** Whether a path is the same in every language. */
export const isLeftAlone = (path: string): boolean =>
  RESERVED.test(path) || isFile(path) || OUTSIDE.some((route) => route.test(path))

/** Actions and forms are answered where they were sent. */
export const mayRedirect = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD'

/** A prefetch, or any other request by a script, is no choice of the reader's. */
export const isVisit = (request: Request): boolean =>
  mayRedirect(request) &&
  (request.headers.get('sec-fetch-dest') ?? 'document') === 'document' &&
  !prefetchHeader(byName(request.headers))

/** Whether Next's router asks for a page, or its server does so for an action that has redirected. */
export const isByRouter = (request: Request): boolean =>
  mayRedirect(request) && ['next-url', 'x-action-redirect'].some((key) => request.headers.has(key))
