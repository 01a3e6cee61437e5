import { expect } from 'chai'
import { i18nHandler } from 't18n/web'
import { accept, delayed, GREETINGS, greetings } from '../express/site.js'

const get = (path, headers) => new Request(`https://site.test${path}`, { headers })

describe("a handler's detect", () => {
  const options = { pathPrefix: true, redirect: true, persist: true }
  const { detect } = i18nHandler(delayed(greetings()), options)
  const plain = i18nHandler(greetings(), { persist: true })

  it('gives the translations, and the headers to add', async () => {
    const { t, i18n, headers, response } = await plain.detect(get('/', accept('pl')))
    expect([t.hello(), i18n.locale.code, response]).to.eql([GREETINGS.pl, 'pl', undefined])
    expect([...headers]).to.eql([
      ['content-language', 'pl'],
      ['vary', 'Cookie, Accept-Language'],
    ])
  })

  it("takes the framework's parameters", async () => {
    const { t } = await plain.detect(get('/'), { params: { locale: 'de' } })
    expect(t.hello()).to.equal(GREETINGS.de)
  })

  it('gives the path without its prefix, and links to other locales', async () => {
    const { path, localePath } = await detect(get('/pl/about?page=2'))
    expect([path, localePath('de')]).to.eql(['/about?page=2', '/de/about?page=2'])
  })

  it('gives a redirect as the response to answer with', async () => {
    const { response } = await detect(get('/about', accept('pl')))
    expect([response.status, response.headers.get('Location')]).to.eql([307, '/pl/about'])
    expect(response.headers.get('Vary')).to.equal('Cookie, Accept-Language')
  })

  it('refuses a speculative visit that would have changed the cookie', async () => {
    const ahead = { 'Sec-Purpose': 'prefetch', 'Sec-Fetch-Mode': 'navigate' }
    const { response } = await plain.detect(get('/?locale=pl', ahead))
    expect(response.status).to.equal(412)
  })

  it('renews the same headers on a switch', async () => {
    const found = await detect(get('/pl'))
    const { headers, setLocale } = found
    expect([await setLocale('de'), await setLocale('fi')]).to.eql([true, false])
    expect([found.t.hello(), headers.get('Content-Language')]).to.eql([GREETINGS.de, 'de'])
    expect(headers.getSetCookie().map((cookie) => cookie.split(';')[0])).to.eql(['locale=de'])
  })

  it('leaves the body to the application, also where a detector sees a copy', async () => {
    const { detect } = i18nHandler(greetings(), { pathPrefix: true, order: [() => 'de', 'path'] })
    const request = new Request('https://site.test/pl/form', { method: 'POST', body: 'text' })
    expect((await detect(request)).t.hello()).to.equal(GREETINGS.de)
    expect(await request.text()).to.equal('text')
  })

  it('says what it takes', async () => {
    const error = await detect({ headers: {} }).then(expect.fail, (error) => error)
    expect(error.message).to.include('detect takes a fetch Request')
  })
})
