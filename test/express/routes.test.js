import { expect } from 'chai'
import { i18nMiddleware } from 't18n/express'
import { accept, delayed, describeOnExpress, greetings, report, useServers } from './site.js'

describeOnExpress('A route parameter', (express) => {
  const serve = useServers()
  const mountings = {
    'on the route': (locale) => express().get('/:locale/about', locale, report),
    'on a prefix': (locale) => express().use('/:locale', locale).use(report),
    'with a plain app.use': (locale) => express().use(locale).get('/:locale/about', report),
    'above a router': (locale) =>
      express().use(locale).use('/:locale', express.Router().get('/about', report)),
    'above another app': (locale) =>
      express().use(locale).use(express().get('/:locale/about', report)),
    twice: (locale) => express().use(locale).get('/:locale/about', locale, report),
  }

  for (const [how, mount] of Object.entries(mountings)) {
    it(`is read when the middleware is mounted ${how}`, async () => {
      for (const loader of [greetings(), delayed(greetings())]) {
        const { text } = await serve(mount(i18nMiddleware(loader)))
        expect(await text('/pl/about?locale=ru', accept('de'))).to.equal('pl')
        expect(await text('/it_CH/about', accept('de'))).to.equal('it')
        expect(await text('/fi/about', accept('de'))).to.equal('de')
        expect(await text('/kk/about', accept('de'))).to.equal('de')
        expect(await text('/kk/about')).to.equal('ru')
      }
    })
  }

  it('counts only under its own name, and leaves req.params as it was', async () => {
    const app = express().use(i18nMiddleware(greetings()))
    app.get('/post.:locale', report)
    app.get('/:country', (req, res) => res.send(`${req.params.country} ${req.t.hello}`))
    const { text } = await serve(app)
    expect(await text('/pl')).to.equal('pl Hello')
    expect(await text('/post.pl')).to.equal('pl')
  })

  it('keeps its place in the order', async () => {
    const locale = i18nMiddleware(greetings(), { order: ['cookie', 'param'] })
    const { text } = await serve(express().use(locale).get('/:locale', report))
    expect(await text('/pl', { cookie: 'locale=de' })).to.equal('de')
    expect(await text('/pl')).to.equal('pl')
  })

  it('does not undo setLocale', async () => {
    const app = express().use(i18nMiddleware(greetings()))
    app.use((req, _res, next) => req.setLocale('it').then(() => next())).get('/:locale', report)
    expect(await (await serve(app)).text('/pl')).to.equal('it')
  })

  it('holds for the error handler', async () => {
    const app = express().use(i18nMiddleware(greetings()))
    app.get('/:locale', (_req, _res, next) => next(new Error('broken')))
    app.use((_error, req, res, _next) => report(req, res))
    expect(await (await serve(app)).text('/pl')).to.equal('pl')
  })
})

describeOnExpress('A path prefix', (express) => {
  const serve = useServers()
  const site = (options, mount = '/') => {
    const answer = (req, res) => res.send(`${req.i18n.locale} ${req.url} ${req.originalUrl}`)
    return serve(
      express()
        .use(mount, i18nMiddleware(delayed(greetings()), options))
        .use(answer),
    )
  }

  it('sets the locale and is hidden from the routes', async () => {
    const { text, send } = await site({ pathPrefix: true })
    expect(await text('/pl/about?a=1', accept('de'))).to.equal('pl /about?a=1 /pl/about?a=1')
    expect(await text('/PL')).to.equal('pl / /PL')
    expect(await text('/pl?a=1')).to.equal('pl /?a=1 /pl?a=1')
    expect((await send('/pl/')).headers.vary).to.equal(undefined)
  })

  it('leaves alone a segment that is no available locale', async () => {
    const { text } = await site({ pathPrefix: true })
    for (const path of ['/fi/about', '/it-works', '/plans', '/pl.html', '/', '/%ff']) {
      expect(await text(path, accept('de'))).to.equal(`de ${path} ${path}`)
    }
  })

  it('follows the path that it is mounted on', async () => {
    const { text } = await site({ pathPrefix: true }, '/shop')
    expect(await text('/shop/pl/cart')).to.equal('pl /shop/cart /shop/pl/cart')
  })

  it("stays in the URL if only the order names 'path'", async () => {
    const { text } = await site({ order: ['path'] })
    expect(await text('/pl/about')).to.equal('pl /pl/about /pl/about')
  })
})

describeOnExpress('Redirects and alternates', (express) => {
  const serve = useServers()
  const locale = () =>
    i18nMiddleware(greetings({ en: 'Hello', pl: 'Cześć' }), {
      pathPrefix: true,
      redirect: true,
      alternates: { origin: 'https://site.test' },
    })
  const paths = (req, res) => res.json([req.localePath('en'), res.locals.localePath('en', '/a')])

  it('keep the path that the middleware is mounted on', async () => {
    const { send } = await serve(express().use('/shop', locale()).use(paths))
    expect((await send('/shop?a', accept('pl'))).headers.location).to.equal('/shop/pl?a')
    const { text, headers } = await send('/shop/pl/cart')
    expect(JSON.parse(text)).to.deep.equal(['/shop/en/cart', '/shop/en/a'])
    expect(headers.link).to.include('<https://site.test/shop/cart>; rel="alternate"; hreflang="x-')
  })

  it("stay on the site when that path, or the whole URL, is the request's", async () => {
    const { send } = await serve(express().use('/:shop', locale()))
    for (const path of ['/\\evil/a', '/%5Cevil/a', 'http://evil.test/b/a']) {
      expect((await send(path)).headers.location, path).to.match(/^\/[\w%]+\/en\/a$/)
    }
  })

  it('happen once when it is mounted again, beside a link of the application', async () => {
    const preload = (_req, res, next) => next(void res.links({ preload: '/a.css' }))
    const { send } = await serve(express().use(preload, locale()).use('/admin', locale(), paths))
    const { text, headers } = await send('/pl/admin/users')
    expect(JSON.parse(text)).to.deep.equal(['/en/admin/users', '/en/a'])
    expect(headers.link.match(/<.*?>/g)).to.have.length(4)
  })

  it('make no loop behind a rewrite', async () => {
    const rewrite = (req, _res, next) => next(void Object.assign(req, { url: '/app' }))
    const { send } = await serve(express().use(rewrite, locale(), report))
    expect((await send('/a')).headers.location).to.equal('/en/a')
    expect((await send('/en/a')).status).to.equal(200)
  })
})
