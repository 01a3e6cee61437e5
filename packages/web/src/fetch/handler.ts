import type { Catalog, Locales } from '@t18n/core'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { AmbientScope } from '../ambient.js'
import { run } from '../coroutine.js'
import type { Awaitable, ServerOptions } from '../options/types.js'
import {
  type LocalePath,
  type RequestI18n,
  RequestLocale,
  type SetLocale,
} from '../request-locale.js'
import { REDIRECT_STATUS } from '../routing/route.js'
import { type Server, servers } from '../shared.js'
import { type DetectorArgs, FetchExchange, type RequestExtras } from './exchange.js'
import { finishResponse } from './response.js'

/** Gives a request's locale, several by priority, or nothing. Call `vary` for what it reads. */
export type Detector = (...args: DetectorArgs) => Awaitable<Locales | undefined>

/** With a folder or a loader in place of a `Catalog`, the options of `Catalog` apply too. */
export interface HandlerOptions extends ServerOptions<DetectorArgs> {}

/** One request's locale. `setLocale` replaces its `t`, `l` and `i18n`. */
interface LocaleContext extends RequestI18n {
  setLocale: SetLocale
  localePath: LocalePath
}

/** What the application gets for one request. `setLocale` replaces its `t`, `l` and `i18n`. */
export interface RequestContext extends LocaleContext {
  /** The request, with the path that the routes have: without its prefix, and untranslated. */
  request: Request
}

/** What `detect` finds. `setLocale` replaces its `t`, `l` and `i18n`, and renews its `headers`. */
export interface DetectedLocale extends LocaleContext {
  /** The query, after the path that the routes have: without its prefix, and untranslated. */
  path: string
  /** To add to the response: `Content-Language`, and `Vary`, `Link` and `Set-Cookie` where due. */
  headers: Headers
  /** What to answer in place of the page, if anything: a redirect, or the refusal of a prefetch. */
  response?: Response
}

/** Answers a request in its own locale. */
export interface I18nHandler {
  (
    request: Request,
    respond: (context: RequestContext) => Awaitable<Response>,
    extras?: RequestExtras,
  ): Promise<Response>
  /**
   * Finds a request's locale where there is no `Response` to wrap, as in a framework's loader.
   * It leaves the request's body and the ambient `t` alone.
   */
  detect(request: Request, extras?: RequestExtras): Promise<DetectedLocale>
  /** The catalog that it serves from, for `reload`, `watch` and `availableLocales`. */
  readonly catalog: Catalog
}

const isRequest = (request: Request): boolean => typeof request?.headers?.get === 'function'

function refuseArguments(expected: string): never {
  return invalidOption(`${expected}. For Node's req and res, use t18n/express.`)
}

/** A request's locale, which keeps the context and the scope true to it. */
function localeFor(
  server: Server,
  exchange: FetchExchange,
  context: LocaleContext,
  scope?: AmbientScope,
): RequestLocale {
  const locale = new RequestLocale(server, exchange, (i18n) => {
    if (scope) scope.i18n = i18n
    context.i18n = i18n
    context.t = i18n.t
    context.l = i18n.l
  })
  context.setLocale = locale.setLocale
  context.localePath = locale.localePath
  return locale
}

function emptyResponse(exchange: FetchExchange, redirect?: string): Response {
  const response = new Response(null, { status: exchange.forcedStatus ?? REDIRECT_STATUS })
  if (redirect) response.headers.set('Location', redirect)
  exchange.writeTo(response.headers)
  return response
}

export function createHandler(server: Server): I18nHandler {
  async function withLocale(...[request, respond, extras]: Parameters<I18nHandler>) {
    if (!isRequest(request) || typeof respond !== 'function') {
      refuseArguments('The handler takes a fetch Request and a function')
    }
    const exchange = new FetchExchange(request, extras)
    const scope = server.ambient ? new AmbientScope() : undefined
    const context = {} as RequestContext
    const { redirect } = await run(localeFor(server, exchange, context, scope).start())
    if (redirect) return emptyResponse(exchange, redirect)
    context.request = exchange.request
    const response = await (scope ? scope.run(() => respond(context)) : respond(context))
    return finishResponse(response, exchange, scope)
  }

  async function detect(request: Request, extras?: RequestExtras): Promise<DetectedLocale> {
    if (!isRequest(request)) refuseArguments('detect takes a fetch Request')
    // A detector may be given a copy, which would take the body from the application's request.
    const { url, method, body } = request
    const head = body ? new Request(url, { method, headers: request.headers }) : request
    const exchange = new FetchExchange(head, extras)
    const headers = new Headers()
    const found = { headers } as DetectedLocale
    const locale = localeFor(server, exchange, found)
    const { redirect } = await run(locale.start())
    if (redirect || exchange.forcedStatus) found.response = emptyResponse(exchange, redirect)
    found.path = exchange.url
    exchange.writeTo(headers)
    found.setLocale = async (locales) => {
      const isSwitched = await locale.setLocale(locales)
      headers.delete('Content-Language')
      exchange.writeTo(headers)
      return isSwitched
    }
    return found
  }

  servers.set(withLocale, server)
  return Object.assign(withLocale, { detect, catalog: server.readers.catalog })
}
