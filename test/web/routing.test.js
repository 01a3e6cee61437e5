import { expect } from 'chai'
import { accept, delayed, greetings } from '../express/site.js'
import { alternatesIn, describeOnLayers } from './layers.js'

const three = () => greetings({ en: 'Hello', pl: 'Cześć', 'pt-BR': 'Olá' })
const polish = { headers: accept('pl-PL') }

describeOnLayers('Redirecting', (layer) => {
  const site = (options, places = delayed(three())) =>
    layer(places, { pathPrefix: true, redirect: true, ...options })

  it("sends a page to the reader's locale, and serves it there", async () => {
    const send = site()
    const moves = { '/': '/pl', '/about/?a=1&b': '/pl/about/?a=1&b', '/v1.2': '/pl/v1.2' }
    for (const [path, location] of Object.entries(moves)) {
      const { status, headers, url } = await send(path, polish)
      expect([status, url]).to.eql([307, undefined])
      expect(headers).to.include({ location, vary: 'Cookie, Accept-Language' })
      expect(await send(location, polish)).to.include({ status: 200, url: path })
    }
    expect((await send('/', { method: 'HEAD' })).headers.location).to.equal('/en')
    expect((await send('/', { headers: accept('pt') })).headers.location).to.equal('/pt-BR')
  })

  it('answers forms, WebSockets and files where they are', async () => {
    const send = site()
    const requests = [
      ...['POST', 'PUT', 'DELETE', 'OPTIONS'].map((method) => ['/about', { ...polish, method }]),
      ['/chat', { headers: { ...polish.headers, upgrade: 'WebSocket' } }],
      ...['/robots.txt', '/a/b.woff2?v=1', '/a.7z', '/.well-known/x'].map((path) => [path, polish]),
    ]
    for (const [path, init] of requests) {
      const { status, headers } = await send(path, init)
      expect([status, headers['content-language']], path).to.eql([200, 'pl'])
    }
  })

  it('takes a function that picks the paths', async () => {
    const send = site({ redirect: (path) => !path.startsWith('/api/') })
    expect((await send('/api/users?a')).status).to.equal(200)
    expect((await send('/users')).status).to.equal(307)
  })

  it('never leaves the site', async () => {
    const send = site()
    const targets = {
      '//evil': '/en/evil',
      '/\\evil': '/en/evil',
      '/a/..//evil': '/en/evil',
      '/%2e%2e//evil': '/en/evil',
      '/%2F%5Cevil': '/en/%2F%5Cevil',
      '/a%0d%0aSet-Cookie:b?"<>': '/en/a%0d%0aSet-Cookie:b?%22%3C%3E',
    }
    const headers = { host: 'evil.test', 'x-forwarded-host': 'evil.test' }
    for (const [path, location] of Object.entries(targets)) {
      expect((await send(path, { headers })).headers.location, path).to.equal(location)
    }
  })

  it('makes no loop', async () => {
    expect((await site({}, greetings({ pl: 'Cześć' }))('/a')).status).to.equal(200)
    expect((await site({}, greetings({ 'en-US': 'Hi' }))('/a')).headers.location).to.equal(
      '/en-US/a',
    )
    const byCookie = site({ order: ['cookie', 'path'] })
    expect((await byCookie('/pl/a', { headers: { cookie: 'locale=en' } })).status).to.equal(200)
    const unstripped = site({ pathPrefix: false, order: ['path'] })
    expect(await unstripped('/pl/a')).to.include({ status: 200, url: '/pl/a' })
  })

  it('stores a choice on the way', async () => {
    const { headers } = await site({ persist: true })('/a?locale=pl')
    expect(headers.location).to.equal('/pl/a?locale=pl')
    expect(headers['set-cookie']).to.match(
      /^locale=pl; Max-Age=31536000; Path=\/; Expires=[^;]+; SameSite=Lax$/,
    )
  })

  it('is refused where paths have no locale', () => {
    expect(() => layer(three(), { redirect: true })).to.throw(/"redirect" needs "pathPrefix"/)
    expect(() => site({ redirect: '/pl' })).to.throw(/"redirect" must be .*, not '\/pl'/)
  })
})

describeOnLayers('Alternates', (layer) => {
  const linksOf = async (options, ...request) =>
    alternatesIn((await layer(three(), { alternates: true, ...options })(...request)).headers.link)

  it("name each locale's URL, and one with no locale", async () => {
    for (const path of ['/pl/a?page=2', '/a?page=2&locale=pl']) {
      expect(await linksOf({ pathPrefix: true }, path)).to.eql({
        en: 'http://site.test/en/a?page=2',
        pl: 'http://site.test/pl/a?page=2',
        'pt-BR': 'http://site.test/pt-BR/a?page=2',
        'x-default': 'http://site.test/a?page=2',
      })
    }
  })

  it('use the query where paths have no locale', async () => {
    expect(await linksOf({ name: 'lang' }, '/en?lang=pl&q=a+b')).to.include({
      pl: 'http://site.test/en?q=a+b&lang=pl',
      'x-default': 'http://site.test/en?q=a+b',
    })
  })

  it('take a fixed origin, and no malformed or forwarded host', async () => {
    const fixed = { pathPrefix: true, alternates: { origin: 'https://example.com/' } }
    const forged = { headers: { host: 'a";b', 'x-forwarded-host': 'evil.test' } }
    expect((await linksOf(fixed, '/', forged)).pl).to.equal('https://example.com/pl')
    expect(await linksOf({ pathPrefix: true }, '/pl//evil', forged)).to.include({
      pl: '/pl/evil',
      'x-default': '/evil',
    })
  })

  it('are left out for files, forms and a URL that would flood the header', async () => {
    expect(await linksOf({}, '/logo.svg')).to.eql({})
    expect(await linksOf({}, '/', { method: 'POST' })).to.eql({})
    expect(await linksOf({}, `/${'a'.repeat(4000)}`)).to.eql({})
  })

  it('are refused where no URL names a locale, or with a path for an origin', () => {
    const start = (options) => () => layer(three(), options)
    expect(start({ alternates: true, order: ['header'] })).to.throw(/"alternates" needs/)
    for (const origin of ['example.com', 'https://example.com/shop', 'https://a:b@example.com']) {
      expect(start({ alternates: { origin } })).to.throw(/"alternates.origin" must be/)
    }
  })
})

describeOnLayers('localePath', (layer) => {
  const pathOf = async (options, url, ...args) =>
    (await layer(three(), options)(url, {}, ({ localePath }) => localePath(...args))).result

  it('gives this page or another in a locale', async () => {
    const prefixed = (...args) => pathOf({ pathPrefix: true }, '/pl/a?b=1', ...args)
    expect(await prefixed('en')).to.equal('/en/a?b=1')
    expect(await prefixed('pt', '/')).to.equal('/pt-BR')
    expect(await prefixed('en', '/pl/żółw#top')).to.equal('/en/%C5%BC%C3%B3%C5%82w#top')
    expect(await pathOf({}, '/a?locale=pl', 'en')).to.equal('/a?locale=en')
  })

  it('keeps to the site and to available locales, whatever it is given', async () => {
    for (const path of ['//evil', '/\\evil', '\t/\n/evil', 'https://x.test//evil', 'evil']) {
      expect(await pathOf({}, '/?locale=pl', '/evil', path), path).to.equal('/evil?locale=pl')
    }
  })

  it('says what it needs', async () => {
    const error = await pathOf({ order: ['header'] }, '/', 'pl').catch((error) => error)
    expect(error.message).to.match(/localePath needs "pathPrefix"/)
  })
})
