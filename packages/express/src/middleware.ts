import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Catalog, type Places, T18nError } from '@t18n/core'
import { type Coroutine, run } from '@t18n/web/coroutine.js'
import { RequestLocale } from '@t18n/web/request-locale.js'
import { REDIRECT_STATUS } from '@t18n/web/routing/route.js'
import { createServer } from '@t18n/web/server.js'
import { servers } from '@t18n/web/shared.js'
import type { Request, Response } from 'express'
import { scopeOf } from './ambient.js'
import { NodeExchange } from './exchange.js'
import type { MiddlewareOptions } from './options.js'
import { followParam } from './route-params.js'
import { loosenShapes } from './shape.js'

type Next = (error?: unknown) => void

/** Express middleware. Node's types stand in for Express's, so a route keeps its typed parameters. */
export interface I18nMiddleware {
  (req: IncomingMessage, res: ServerResponse, next: Next): void
  /** The catalog that it serves from, for `reload`, `watch` and `availableLocales`. */
  readonly catalog: Catalog
}

/**
 * Gives each request its own locale: `t`, `l` and `i18n` on `req` and `res.locals`,
 * `req.setLocale`, `localePath`, and the ambient `t` and `l`.
 * @param places A folder, a loader, an array of them, or a `Catalog`.
 */
export function i18nMiddleware(
  places: Places | Catalog,
  options: MiddlewareOptions = {},
): I18nMiddleware {
  const server = createServer('i18nMiddleware', places, options)

  /** Gives true if the request goes on, and false if it was answered with a redirect. */
  function* prepare(req: Request, res: Response, locale: RequestLocale): Coroutine<boolean> {
    const { detection, redirect } = yield* locale.start()
    if (redirect && !res.headersSent) {
      res.writeHead(REDIRECT_STATUS, { Location: redirect, 'Content-Length': 0 }).end()
      return false
    }
    if (detection.paramRank !== undefined) {
      yield* followParam(req, server.settings.names.param, locale, detection)
    }
    return true
  }

  function t18n(req: Request, res: Response, next: Next): void {
    loosenShapes(req, res)
    const exchange = new NodeExchange(req, res)
    const scope = server.ambient ? scopeOf(exchange) : undefined
    const locale = new RequestLocale(server, exchange, (i18n) => {
      res.locals ??= {} as Response['locals']
      const { locals } = res
      if (scope) scope.i18n = i18n
      req.i18n = locals.i18n = i18n
      req.t = locals.t = i18n.t
      req.l = locals.l = i18n.l
      locals.localePath = locale.localePath
    })
    req.setLocale = locale.setLocale
    req.localePath = locale.localePath

    const proceed = (work: () => void): void => (scope ? scope.run(work) : work())
    const fail = (error: unknown): void => {
      locale.fallBack()
      // To Express, next(undefined) is a success.
      const failure =
        error || new T18nError('LOAD_FAILED', 'A loader or a detector failed with no error.')
      proceed(() => next(failure))
    }

    let goesOn: boolean | Promise<boolean>
    try {
      goesOn = run(prepare(req, res, locale))
    } catch (error) {
      fail(error)
      return
    }
    if (goesOn instanceof Promise) goesOn.then((yes) => yes && proceed(next), fail)
    else if (goesOn) proceed(next)
  }

  servers.set(t18n, server)
  return Object.assign(t18n as unknown as I18nMiddleware, { catalog: server.readers.catalog })
}
