import type { I18n } from '@t18n/core'
import { normalizeLocale } from '@t18n/locales'
import type { Coroutine } from '@t18n/web/coroutine.js'
import type { Detection } from '@t18n/web/detection/detection.js'
import { toCodes } from '@t18n/web/detection/sources.js'
import type { RequestLocale } from '@t18n/web/request-locale.js'
import type { Request } from 'express'

/** A subtag must not match its own separator, as `\w` would: that takes exponential time. */
const CODE_IN_PATH = /[/.]([a-z]{2,3}(?:[-_][a-z\d]+)*)(?=[/.]|$)/gi
const MAX_CODES = 8

/** The parts of a path, between slashes or dots, that a route might take for a locale. */
function codesInPath(url: string): string[] {
  const query = url.indexOf('?')
  const found = (query < 0 ? url : url.slice(0, query)).match(CODE_IN_PATH)
  return found?.slice(0, MAX_CODES).flatMap((part) => normalizeLocale(part.slice(1)) ?? []) ?? []
}

/**
 * Calls `listener` whenever the router gives the request its parameters, which it does just before
 * each handler. Middleware mounted with a plain `app.use` has no other way to learn of them.
 */
function onParams(req: Request, listener: (params?: Request['params']) => void): void {
  let { params } = req
  Object.defineProperty(req, 'params', {
    configurable: true,
    enumerable: true,
    get: () => params,
    set(value: Request['params']) {
      params = value
      listener(value)
    },
  })
}

/**
 * Switches the locale when a route gives its parameter a value. The router cannot wait, so each
 * locale that the parameter could name is loaded beforehand.
 */
export function* followParam(
  req: Request,
  name: string,
  locale: RequestLocale,
  { wishes, paramRank }: Detection,
): Coroutine<void> {
  let choices: Map<string | undefined, I18n> | undefined
  for (const code of codesInPath(req.url ?? '')) {
    const alone = locale.matcher.match([code])
    if (!alone.codes.length) continue
    const after = alone.isWished ? [] : wishes.slice(paramRank)
    choices ??= new Map()
    choices.set(code, yield* locale.load([...wishes.slice(0, paramRank), code, ...after]))
  }
  if (!choices) return
  onParams(req, (params) => {
    const choice = choices.get(toCodes(params?.[name])[0])
    // setLocale outranks the parameter, and so does a later mounting of the middleware.
    const isInCharge = !locale.isChosen && req.setLocale === locale.setLocale
    if (choice && isInCharge) locale.use(choice)
  })
}
