// The steps for servers. These do not read the config, so `init` repeats it in place of FOLDER.
import type { Step } from './stack.js'

export const FOLDER = "'./i18n'"

const middleware = (say: string, code: string): Step[] => [
  {
    say,
    sign: /\bi18nMiddleware\(/,
    code: `import { i18nMiddleware } from 't18n/express'\n\n${code}`,
  },
]

export const EXPRESS = middleware(
  'Mount the middleware before your routes. It gives them req.t.',
  `app.use(i18nMiddleware(${FOLDER}))`,
)

export const NEST = middleware(
  "Mount the middleware. The t of 't18n' is then the request's.",
  `app.use(i18nMiddleware(${FOLDER}))`,
)

export const FASTIFY = middleware(
  'Add the hook before your routes. It gives them request.raw.t.',
  `const locale = i18nMiddleware(${FOLDER})
app.addHook('onRequest', (request, reply, done) => locale(request.raw, reply.raw, done))`,
)

export const KOA = middleware(
  'Mount the middleware before your routes. It gives them ctx.req.t.',
  `const locale = i18nMiddleware(${FOLDER})
app.use(
  ({ req, res }, next) =>
    new Promise((resolve, reject) => {
      res.once('close', resolve) // A redirect ends the response, and calls nothing.
      locale(req, res, (error) => (error ? reject(error) : resolve(next())))
    }),
)`,
)

export const HONO: Step[] = [
  {
    say: "Put the handler around the app. The t of 't18n' is then the request's.",
    sign: /\bi18nHandler\(/,
    code: `import { i18nHandler } from 't18n/web'

const withLocale = i18nHandler(${FOLDER})

export default {
  fetch(request, env, context) {
    const { url, method, headers } = request
    return withLocale(new Request(url, { method, headers }), (locale) => {
      return app.fetch(request, env, context)
    })
  },
}`,
  },
]
