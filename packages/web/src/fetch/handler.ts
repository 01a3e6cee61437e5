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
import type { Server } from '../shared.js'
import { type DetectorArgs, FetchExchange, type RequestExtras } from './exchange.js'
import { finishResponse } from './response.js'

/** Gives a request's locale, several by priority, or nothing. Call `vary` for what it reads. */
export type Detector = (...args: DetectorArgs) => Awaitable<Locales | undefined>

/** With a folder or a loader in place of a `Catalog`, the options of `Catalog` apply too. */
export interface HandlerOptions extends ServerOptions<DetectorArgs> {}

/** What the application gets for one request. `setLocale` replaces its `t`, `l` and `i18n`. */
export interface RequestContext extends RequestI18n {
  /** The request. Under `pathPrefix`, its URL lacks the locale. */
  request: Request
  setLocale: SetLocale
  localePath: LocalePath
}

/** Answers a request in its own locale. */
export interface I18nHandler {
  (
    request: Request,
    respond: (context: RequestContext) => Awaitable<Response>,
    extras?: RequestExtras,
  ): Promise<Response>
  /** The catalog that it serves from, for `reload`, `watch` and `availableLocales`. */
  readonly catalog: Catalog
}

export function createHandler(server: Server): I18nHandler {
  async function withLocale(...[request, respond, extras]: Parameters<I18nHandler>) {
    if (typeof request?.headers?.get !== 'function' || typeof respond !== 'function') {
      invalidOption(
        "The handler takes a fetch Request and a function. For Node's req and res, use t18n/express.",
      )
    }
    const exchange = new FetchExchange(request, extras)
    const scope = server.ambient ? new AmbientScope() : undefined
    const context = {} as RequestContext
    const locale = new RequestLocale(server, exchange, (i18n) => {
      if (scope) scope.i18n = i18n
      context.i18n = i18n
      context.t = i18n.t
      context.l = i18n.l
    })

    const { redirect } = await run(locale.start())
    if (redirect) {
      const response = new Response(null, { status: exchange.forcedStatus ?? REDIRECT_STATUS })
      response.headers.set('Location', redirect)
      exchange.writeTo(response.headers)
      return response
    }
    context.request = exchange.request
    context.setLocale = locale.setLocale
    context.localePath = locale.localePath
    const response = await (scope ? scope.run(() => respond(context)) : respond(context))
    return finishResponse(response, exchange, scope)
  }

  return Object.assign(withLocale, { catalog: server.readers.catalog })
}
