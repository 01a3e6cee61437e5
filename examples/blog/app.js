import { fileURLToPath } from 'node:url'
import express from 'express'
import { getLocale } from 't18n'
import { i18nMiddleware } from 't18n/express'
import { postLanguages, postsFor } from './posts.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

// `persist` stores what setLocale is given in a cookie. `regional` writes a British reader's dates
// the British way, from the one en.yml. `watch` shows an edit to i18n/ at once.
const locale = i18nMiddleware(here('i18n'), { persist: true, regional: true, watch: true })

/** The posts' languages in a text such as "en pl". Nothing else of a request is kept. */
function languagesIn(text) {
  const words = String(text).split(/[^\w-]+/)
  return postLanguages.filter((code) => words.includes(code))
}

export const app = express()
app.set('views', here('views')).set('view engine', 'ejs')
Object.assign(app.locals, { getLocale, postLanguages, startedAt: new Date() })

app.use(express.static(here('public')))
app.use(locale)
app.use((req, res, next) => {
  const limit = languagesIn(req.get('cookie')?.match(/(?:^|; )lang_limit=([^;]*)/)?.[1])
  res.vary('Cookie')
  Object.assign(res.locals, { limit, path: req.path, locales: locale.catalog.availableLocales })
  next()
})

app.get('/', (req, res) => {
  res.render('index', { posts: postsFor(req.i18n, res.locals.limit) })
})

app.get('/posts/:slug', (req, res, next) => {
  const { slug } = req.params
  const posts = postsFor(req.i18n, res.locals.limit, slug)
  const index = posts.findIndex((post) => post.slug === slug)
  if (index < 0) return next()
  res.render('post', { post: posts[index], previous: posts[index + 1], next: posts[index - 1] })
})

// /set?locale=en&lang_limit=en+pl
app.get('/set', async (req, res) => {
  const { locale: code, lang_limit: limit, back } = req.query
  await req.setLocale(code)
  if (limit !== undefined) {
    res.cookie('lang_limit', languagesIn(limit).join('.'), { maxAge: 365 * 864e5, sameSite: 'lax' })
  }
  // Only ever back to a page of this site.
  res.redirect(/^\/posts\/[\w-]+$/.test(back) ? String(back) : '/')
})

app.use((_req, res) => res.status(404).render('missing'))
