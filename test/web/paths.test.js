import { expect } from 'chai'
import { i18nMiddleware } from 't18n/express'
import { i18nHandler } from 't18n/web'
import { accept, delayed, describeOnExpress, greetings, useServers } from '../express/site.js'
import { alternatesIn, describeOnLayers } from './layers.js'

const places = () => greetings({ en: 'Hello', de: 'Hallo', 'de-AT': 'Servus', ja: 'やあ' })
const paths = {
  '/about': { de: '/ueber-uns', ja: '/会社概要' },
  '/post/[slug]': { de: '/beitrag/[slug]' },
  '/post/new': { de: '/beitrag/neu' },
  '/docs/[...rest]': { de: '/hilfe/[...rest]' },
  '/shop/[[...rest]]': { de: '/laden/[[...rest]]' },
  '/[year]/in/[city]': { de: '/stadt/[city]/[year]' },
  '/prices': { de: "/d'über", 'de-AT': '/preise' },
  '/legal-v2': '/legal',
}
const JAPANESE = encodeURI('/会社概要')
const german = { headers: accept('de') }

describeOnLayers('Translated paths', (layer) => {
  const site = (options) => layer(delayed(places()), { paths, ...options })
  const send = site()
  const moveOf = async (...args) => (await send(...args)).headers.location
  const linkTo = async (...args) =>
    (await send('/en', {}, ({ localePath }) => localePath(...args))).result

  for (const [inner, outer] of Object.entries({
    '/about': '/de/ueber-uns',
    '/about/?a=/about&b': '/de/ueber-uns/?a=/about&b',
    '/about?a': `/ja${JAPANESE}?a`,
    '/about/': '/de-AT/ueber-uns/',
    '/prices': '/de/d%27%C3%BCber',
    '/prices?at': '/de-AT/preise?at',
    '/post/a%2Fb%20%c5%bc%': '/de/beitrag/a%2Fb%20%c5%bc%',
    '/post/node.js': '/de/beitrag/node.js',
    '/post/new': '/de/beitrag/neu',
    '/docs/a/b/': '/de/hilfe/a/b/',
    '/shop': '/de/laden',
    '/shop/a/b': '/de/laden/a/b',
    '/2027/in/wien': '/de/stadt/wien/2027',
    '/legal-v2': '/ja/legal',
  })) {
    it(`serve ${inner} at ${outer}, and link and redirect there`, async () => {
      const code = outer.split('/')[1]
      const { status, url, i18n } = await send(outer)
      expect([status, url, i18n.locale.code]).to.eql([200, inner, code])
      expect(await linkTo(code, inner)).to.equal(outer)
      expect(await moveOf(`/${code}${inner}`)).to.equal(outer)
    })
  }

  it('leave other paths as they are', async () => {
    for (const path of ['/', '/other', '/about/us', '/docs', '/post', '/docs//evil.test']) {
      expect(await send(`/de${path}`), path).to.include({ status: 200, url: path })
    }
  })

  it('take any way to escape or compose a letter', async () => {
    for (const path of ["/d'%c3%bcber", '/d%27u%CC%88ber', '/%64%27%C3%BCber']) {
      expect(await send(`/de${path}`), path).to.include({ status: 200, url: '/prices' })
    }
    const decomposed = site({ paths: { '/a': { de: '/u\u0308' }, '/b': { de: '/%C3%A4' } } })
    expect([(await decomposed('/de/%C3%BC')).url, (await decomposed('/de/%C3%A4')).url]).to.eql([
      '/a',
      '/b',
    ])
  })

  it("keep a page's inner path where its translation is another page's", async () => {
    expect(await linkTo('de', '/post/neu')).to.equal('/de/post/neu')
    expect(await send('/de/post/neu')).to.include({ status: 200, url: '/post/neu' })
  })

  it('serve a page where it was reached, if other pages have taken both of its paths', async () => {
    const paths = { '/post/[slug]': { de: '/beitrag/[slug]' }, '/post/new': { en: '/post/neu' } }
    expect(await site({ paths })('/en/beitrag/neu')).to.include({ status: 200, url: '/post/neu' })
  })

  it("move another locale's path, and answer a form where it was sent", async () => {
    expect(await moveOf('/en/ueber-uns')).to.equal('/en/about')
    expect(await moveOf(`/de${JAPANESE}`)).to.equal('/de/ueber-uns')
    for (const path of ['/de/about', '/de/ueber-uns']) {
      expect(await send(path, { method: 'POST' })).to.include({ status: 200, url: '/about' })
    }
  })

  it('switch the language of this page, or of one with a prefix', async () => {
    const { result } = await send('/de/ueber-uns?a', {}, ({ localePath }) => [
      localePath('ja'),
      localePath('en', 'https://site.test/de/beitrag/a#b'),
    ])
    expect(result).to.eql([`/ja${JAPANESE}?a`, '/en/post/a#b'])
  })

  it('are in the alternates', async () => {
    const { headers } = await site({ alternates: true })('/de/ueber-uns')
    expect(alternatesIn(headers.link)).to.eql({
      de: 'http://site.test/de/ueber-uns',
      'de-AT': 'http://site.test/de-AT/ueber-uns',
      en: 'http://site.test/en/about',
      ja: `http://site.test/ja${JAPANESE}`,
      'x-default': 'http://site.test/about',
    })
  })

  it('gain their prefix in the same redirect, or with no redirect are served in place', async () => {
    const send = site({ redirect: (path) => path !== '/shop' })
    expect((await send('/about', german)).headers.location).to.equal('/de/ueber-uns')
    expect((await send('/ueber-uns')).headers.location).to.equal('/en/about')
    expect(await send('/laden', german)).to.include({ status: 200, url: '/shop' })
    expect(await site()('/about', german)).to.include({ status: 200, url: '/about' })
  })

  it('follow the reader where paths have no prefix', async () => {
    const send = site({ pathPrefix: false })
    const { headers } = await send('/about', german)
    expect(headers).to.include({ location: '/ueber-uns', vary: 'Cookie, Accept-Language' })
    const { url, result } = await send('/ueber-uns', german, ({ localePath }) => localePath('en'))
    expect([url, result]).to.eql(['/about', '/about?locale=en'])
  })

  it('keep a prefix that the routes name, and go by it whatever the cookie says', async () => {
    const send = site({ order: ['cookie', 'path'] })
    const { url, i18n } = await send('/de/ueber-uns?a', { headers: { cookie: 'locale=ja' } })
    expect([url, i18n.locale.code]).to.eql(['/de/about?a', 'ja'])
  })

  it('never bring another host to the front', async () => {
    const send = site({ pathPrefix: false, paths: { '/docs/[...rest]': '/[...rest]' } })
    for (const path of ['/docs//evil.test/a', '/docs/\\evil.test/a', '/docs/%2F/evil.test/a']) {
      const { location = '/' } = (await send(path)).headers
      expect(new URL(location, 'http://site.test').host, path).to.equal('site.test')
    }
  })

  for (const [table, message] of [
    [{ '/a': { de: '/x' }, '/b': { de: '/x/' } }, '/a and /b collide at /x in de'],
    [{ '/a': { de: '/b' }, '/b': { ja: '/c' } }, '/a and /b collide at /b in de'],
    [{ '/a': { de: '/ü' }, '/b': { 'de-AT': '/u%CC%88' } }, 'collide at /ü in de-AT'],
    [{ '/a/[x]': '/c/[x]', '/b/[y]': '/c/[y]' }, 'collide at /c/[y]'],
    [{ '/a/[x]': '/b/[x]', '/a/[y]': '/c/[y]' }, 'collide at /a/[y]'],
    [{ '/a': '/c', '/b/[[...x]]': '/c/[[...x]]' }, 'collide at /c/[[...x]]'],
    [{ '/a/[x]': { de: '/b/[y]' } }, '/b/[y] must have the params of /a/[x]'],
    [{ '/a': { german: '/b' } }, '"german" is not a locale code'],
    [['/a'], 'must be an object'],
    ...['b', '//evil.test', '/b?c', '/..', '/:x', '/b-[x]', '/[x]/[x]', '/[...x]/b', '/\\b', 5].map(
      (path) => [{ '/a': { de: path } }, `${JSON.stringify(path)} must be a path like`],
    ),
  ]) {
    it(`are refused at the start: ${message}`, () => {
      expect(() => site({ paths: table })).to.throw(message)
    })
  }
})

describe('Translated paths, in a handler inside another', () => {
  it('are translated once', async () => {
    const swapped = { '/a': { de: '/b' }, '/b': { de: '/a' } }
    const withLocale = i18nHandler(places(), { pathPrefix: true, paths: swapped })
    const response = await withLocale(new Request('https://site.test/de/b'), ({ request }) =>
      withLocale(request, (inner) => Response.json([inner.request.url, inner.localePath('en')])),
    )
    expect(await response.json()).to.eql(['https://site.test/a', '/en/a'])
  })
})

describeOnExpress('Translated paths', (express) => {
  const serve = useServers()

  it('lie below the path of the mounting, and serve a later one too', async () => {
    const app = express()
    app.use('/site', i18nMiddleware(places(), { pathPrefix: true, paths }))
    app.get('/site/post/:slug', i18nMiddleware(places()), (req, res) =>
      res.json([
        req.params.slug,
        req.t.hello(),
        req.localePath('en'),
        req.localePath('de', '/about'),
      ]),
    )
    const { send, text } = await serve(app)
    expect(JSON.parse(await text('/site/de/beitrag/%C5%BC'))).to.eql([
      'ż',
      'Hallo',
      '/site/en/post/%C5%BC',
      '/site/de/ueber-uns',
    ])
    expect((await send('/site/de/post/a?b')).headers.location).to.equal('/site/de/beitrag/a?b')
  })
})
