import { setImmediate as turn } from 'node:timers/promises'
import { expect } from 'chai'
import { getI18n, t } from 't18n'
import { i18nHandler } from 't18n/web'
import { accept, delayed, GREETINGS, greetings } from '../express/site.js'

const get = (path, headers) => new Request(`https://site.test${path}`, { headers })
const hello = () => new Response(t.hello())
const encode = (text) => new TextEncoder().encode(text)
const failure = (promise) => promise.then(expect.fail, (error) => error)

describe('i18nHandler', () => {
  const withLocale = i18nHandler(delayed(greetings()), { pathPrefix: true, persist: true })
  const text = async (...args) => (await withLocale(...args)).text()

  it('asks the path, the parameter, the query, the cookie, the session and the header', async () => {
    const headers = { ...accept('it'), cookie: 'locale=ru' }
    const session = { locale: 'de' }
    const params = { locale: 'it' }
    expect(await text(get('/pl?locale=en', headers), hello, { params })).to.equal(GREETINGS.pl)
    expect(await text(get('/?locale=en', headers), hello, { params })).to.equal(GREETINGS.it)
    expect(await text(get('/?locale=en', headers), hello)).to.equal(GREETINGS.en)
    expect(await text(get('/', headers), hello, { session })).to.equal(GREETINGS.ru)
    expect(await text(get('/', accept('it')), hello, { session })).to.equal(GREETINGS.de)
    expect(await text(get('/', accept('it')), hello)).to.equal(GREETINGS.it)
  })

  it("asks the application's functions for the locale and the time zone", async () => {
    const reading = (name) => async (request, response) => {
      response.vary(name)
      return request.headers.get(name)
    }
    const handler = i18nHandler(greetings(), { order: [reading('A')], timeZone: reading('B') })
    const response = await handler(
      get('/', { a: 'pl', b: 'Asia/Tokyo' }),
      ({ t, l }) => new Response(`${t.hello} ${l(new Date(0), '%H')}`),
    )
    expect([await response.text(), response.headers.get('vary')]).to.eql(['Cześć 09', 'A, B'])
  })

  it('hands on the method, headers, body and signal of a request with a prefix', async () => {
    const control = new AbortController()
    const init = { method: 'POST', body: 'a=1', headers: { a: 'b' }, signal: control.signal }
    const sent = new Request('https://site.test/pl//evil.test?q', init)
    const seen = await withLocale(sent, async ({ request }) => {
      control.abort()
      const { url, method, headers, signal } = request
      return Response.json([url, method, headers.get('a'), signal.aborted, await request.text()])
    })
    expect(await seen.json()).to.eql(['https://site.test//evil.test?q', 'POST', 'b', true, 'a=1'])
  })

  it("adds to the response's own headers", async () => {
    const handler = i18nHandler(greetings(), { persist: true, alternates: true })
    const own = { vary: 'Origin', 'set-cookie': 'a=1', link: '</a>', 'content-language': 'la' }
    const response = await handler(get('/'), async ({ setLocale }) => {
      await setLocale('de')
      await setLocale('pl')
      return new Response('', { status: 418, statusText: 'Tea', headers: own })
    })
    const { status, statusText, headers } = response
    expect([status, statusText, headers.get('content-language')]).to.eql([418, 'Tea', 'la'])
    expect(headers.get('vary')).to.equal('Origin, Cookie, Accept-Language')
    expect(headers.get('link')).to.match(/^<\/a>, <https:\/\/site.test\/\?locale=en>/)
    expect(headers.getSetCookie().join('|')).to.match(
      /^a=1\|locale=pl;[^|]*; Secure; SameSite=Lax$/,
    )
  })

  it('copies a response whose headers are immutable', async () => {
    for (const ambient of [true, false]) {
      const answer = (respond) => i18nHandler(greetings(), { ambient })(get('/?locale=pl'), respond)
      const moved = await answer(() => Response.redirect('https://site.test/a', 303))
      expect([moved.status, ...moved.headers.values()]).to.eql([303, 'pl', 'https://site.test/a'])
      const fetched = await answer(() => fetch('data:text/html,abc'))
      expect([await fetched.text(), ...fetched.headers.values()]).to.eql(['abc', 'pl', 'text/html'])
      expect((await answer(() => Response.error())).type).to.equal('error')
    }
  })

  it("puts no reader's cookie on a response that serves them all", async () => {
    const done = new Response(null, { status: 204 })
    expect((await withLocale(get('/?locale=pl'), () => done)).headers.has('set-cookie')).to.equal(
      true,
    )
    expect([...done.headers]).to.eql([])
  })

  it('switches the context, the ambient t and the header', async () => {
    const response = await withLocale(get('/pl'), async (context) => {
      const results = [await context.setLocale('fi'), t.hello(), await context.setLocale('de')]
      return Response.json([...results, t.hello(), context.t.hello(), context.l(0.5)])
    })
    expect(await response.json()).to.eql([false, 'Cześć', true, 'Hallo', 'Hallo', '0,5'])
    expect(response.headers.get('content-language')).to.equal('de')
    expect(getI18n()).to.equal(undefined)
  })

  it('keeps the ambient t in a body that is made as it is read', async () => {
    async function* words() {
      for (let count = 0; count < 3; count++) yield encode(await turn(t.hello()))
    }
    expect(await text(get('/it'), () => new Response(words()))).to.equal('CiaoCiaoCiao')
  })

  it('streams at the pace of the reader, and passes on a cancellation and a failure', async () => {
    const events = []
    const source = {
      pull: (controller) => controller.enqueue(encode(events.push(t.hello()))),
      cancel: (reason) => void events.push(`${reason} ${t.hello()}`),
    }
    const stream = (source) => () => new Response(new ReadableStream(source, { highWaterMark: 0 }))
    const reader = (await withLocale(get('/it'), stream(source))).body.getReader()
    expect([(await reader.read()).value, (await reader.read()).value]).to.eql(
      ['1', '2'].map(encode),
    )
    await turn()
    await reader.cancel('gone')
    expect(events).to.eql(['Ciao', 'Ciao', 'gone Ciao'])

    expect((await withLocale(get('/'), stream({}))).status, 'a silent stream').to.equal(200)
    const broken = await withLocale(get('/'), stream({ pull: () => expect.fail('broken') }))
    expect((await failure(broken.text())).message).to.equal('broken')
  })

  it('keeps the prefix inside another handler', async () => {
    const inner = i18nHandler(greetings(), { pathPrefix: true, redirect: true })
    expect(await text(get('/it/a'), ({ request }) => inner(request, hello))).to.equal('Ciao')
  })

  it('rejects with the error of a loader or of the application', async () => {
    const down = i18nHandler(delayed({ available: () => ['en'], load: () => expect.fail('down') }))
    expect((await failure(down(get('/'), hello))).message).to.equal('down')
    expect((await failure(withLocale(get('/'), () => expect.fail('bug')))).message).to.equal('bug')
  })

  it('names a wrong use', async () => {
    expect(() => i18nHandler()).to.throw(/^i18nHandler takes a folder/)
    const nodeRequest = { url: '/', headers: {} }
    expect((await failure(withLocale(nodeRequest, hello))).message).to.match(/t18n\/express/)
    expect((await failure(withLocale(get('/'), () => 'Hi'))).message).to.match(/give a Response/)
  })
})
