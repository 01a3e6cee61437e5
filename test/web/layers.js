// Sends a request through the Express middleware or the fetch handler, with no socket.
import { IncomingMessage, ServerResponse } from 'node:http'
import { i18nMiddleware } from 't18n/express'
import { i18nHandler } from 't18n/web'

/**
 * Each takes places and options, and gives `send(path, { method, headers }, work)`. `work` gets the
 * request's `t`, `setLocale` and so on. The answer has `status`, `headers`, and unless it is a
 * redirect also `url`, `i18n` and `result`, which is what `work` gave.
 */
export const LAYERS = {
  i18nHandler(places, options) {
    const withLocale = i18nHandler(places, options)
    return async (path, { method, headers = {} } = {}, work = undefined) => {
      const seen = {}
      const request = new Request(`http://${headers.host ?? 'site.test'}${path}`, {
        method,
        headers,
      })
      const response = await withLocale(request, async (context) => {
        const { pathname, search } = new URL(context.request.url)
        seen.url = pathname + search
        seen.result = await work?.(context)
        seen.i18n = context.i18n
        return new Response()
      })
      return { ...seen, status: response.status, headers: Object.fromEntries(response.headers) }
    }
  },

  i18nMiddleware(places, options) {
    const middleware = i18nMiddleware(places, options)
    return async (url, { method = 'GET', headers } = {}, work = undefined) => {
      const req = new IncomingMessage()
      Object.assign(req, { method, url, headers: { host: 'site.test', ...headers } })
      const res = new ServerResponse(req)
      const seen = await new Promise((resolve, reject) => {
        res.end = () => resolve({})
        const answer = async () => ({ url: req.url, result: await work?.(req), i18n: req.i18n })
        middleware(req, res, (error) => (error ? reject(error) : resolve(answer())))
      })
      const pairs = Object.entries(res.getHeaders()).map(([name, value]) => [name, `${value}`])
      return { ...seen, status: res.statusCode, headers: Object.fromEntries(pairs) }
    }
  },
}

export function describeOnLayers(title, define) {
  for (const [name, layer] of Object.entries(LAYERS)) {
    describe(`${title}, in ${name}`, () => define(layer))
  }
}

/** A Link header as `{ hreflang: url }`. */
export function alternatesIn(header = '') {
  const links = header.matchAll(/<([^<>]*)>; rel="alternate"; hreflang="([\w-]+)"/g)
  return Object.fromEntries(Array.from(links, ([, url, code]) => [code, url]))
}
