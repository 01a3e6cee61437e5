import { expect } from 'chai'
import { delayed, greetings } from '../express/site.js'
import { alternatesIn, describeOnLayers } from './layers.js'

const places = () => greetings({ en: 'Hello', de: 'Hallo', fr: 'Salut', pl: 'Cześć' })
const domains = { 'com.test': 'en', 'ch.test': ['de', 'fr'], 'de.test': 'de' }
const paths = { '/about': { de: '/ueber-uns', fr: '/a-propos' } }

describeOnLayers('Domains', (layer) => {
  function site(options) {
    const send = layer(delayed(places()), { domains, paths, ...options })
    return (host, path, headers, work) => send(path, { headers: { host, ...headers } }, work)
  }
  const send = site({ redirect: true })
  const localeAt = async (...args) => (await send(...args)).headers['content-language']

  it("serve a host's first locale with no prefix, to every reader alike", async () => {
    const wishes = { 'accept-language': 'fr', cookie: 'locale=fr' }
    const { url, headers } = await send('ch.test', '/ueber-uns', wishes)
    expect([url, headers['content-language'], headers.vary]).to.eql(['/about', 'de', undefined])
    expect((await send('ch.test', '/fr/a-propos')).url).to.equal('/about')
  })

  it('mend the host, the prefix and the path in one redirect', async () => {
    for (const [host, path, location] of [
      ['de.test', '/de', '/'],
      ['de.test', '/about?a', '/ueber-uns?a'],
      ['de.test', '/de/about/', '/ueber-uns/'],
      ['de.test', '/de//evil.test/a', '/evil.test/a'],
      ['de.test', '/fr/about?a', 'https://ch.test/fr/a-propos?a'],
      ['ch.test:8080', '/en/ueber-uns', 'https://com.test/about'],
      ['com.test', '/de//evil.test/a', 'https://ch.test/evil.test/a'],
    ]) {
      expect((await send(host, path)).headers.location, host + path).to.equal(location)
    }
  })

  it('keep the prefix before a page that is named like a locale', async () => {
    expect(await send('de.test', '/de/fr')).to.include({ status: 200, url: '/fr' })
  })

  it('serve a locale that no host lists on each, and a file where it is asked for', async () => {
    expect(await send('de.test', '/pl/about')).to.include({ status: 200, url: '/about' })
    expect(await send('de.test', '/en/logo.svg')).to.include({ status: 200, url: '/logo.svg' })
  })

  it('link within the host where they can', async () => {
    const links = ({ localePath }) => ['de', 'fr', 'en', 'pl'].map((code) => localePath(code))
    expect((await send('de.test', '/ueber-uns', {}, links)).result).to.eql([
      '/ueber-uns',
      'https://ch.test/fr/a-propos',
      'https://com.test/about',
      '/pl/about',
    ])
  })

  it('give the same alternates on every host', async () => {
    for (const host of ['ch.test', 'de.test:81', 'evil.test']) {
      const { headers } = await site({ alternates: true })(host, '/ueber-uns?a')
      expect(alternatesIn(headers.link)).to.eql({
        de: 'https://ch.test/ueber-uns?a',
        en: 'https://com.test/about?a',
        fr: 'https://ch.test/fr/a-propos?a',
        pl: 'https://com.test/pl/about?a',
        'x-default': 'https://com.test/about?a',
      })
    }
  })

  it('serve every locale by its prefix on a host that is not listed', async () => {
    const moved = await send('localhost:3000', '/about', { 'accept-language': 'de' })
    expect(moved.headers.location).to.equal('/de/ueber-uns')
    const page = await send('evil.test', '/de/ueber-uns', {}, ({ localePath }) => localePath('fr'))
    expect(page).to.include({ status: 200, result: '/fr/a-propos' })
  })

  it('know a host in any case and on any port, and no other that is like it', async () => {
    for (const host of ['DE.test', 'de.test.', 'de.test:8080', 'de.test.:80']) {
      expect(await localeAt(host, '/'), host).to.equal('de')
    }
    for (const host of ['www.de.test', 'de.test.evil.test', 'ade.test']) {
      expect(await localeAt(host, '/'), host).to.equal('en')
    }
  })

  it("take a forwarded host only where Host is none of the site's", async () => {
    const forwarded = { 'x-forwarded-host': 'de.test, inner.test' }
    const { headers } = await send('127.0.0.1:3000', '/', forwarded)
    expect(headers).to.include({ 'content-language': 'de', vary: 'X-Forwarded-Host' })
    expect(await localeAt('com.test', '/', forwarded)).to.equal('en')
  })

  it('may have a port, a scheme or letters beyond ASCII', async () => {
    const send = site({
      domains: {
        'localhost:81': 'en',
        'localhost:82': 'de',
        'http://fr.test': 'fr',
        'żółw.test': 'pl',
      },
    })
    const links = ({ localePath }) => ['de', 'en', 'fr', 'pl'].map((code) => localePath(code))
    expect((await send('localhost:82', '/', {}, links)).result).to.eql([
      '/',
      'http://localhost:81/',
      'http://fr.test/',
      'https://xn--w-uga1v8h.test/',
    ])
    expect((await send('xn--w-uga1v8h.test', '/')).i18n.locale.code).to.equal('pl')
  })

  it('may name a region, or a locale that is yet to be added', async () => {
    const send = site({ domains: { 'ch.test': ['ja', 'de-CH', 'fr-CH'] }, regional: true })
    const { i18n } = await send('ch.test', '/ueber-uns')
    expect([i18n.locale.code, i18n.formats.code]).to.eql(['de', 'de-CH'])
  })

  for (const [options, message] of [
    [{ domains: { 'a.test/de': 'de' } }, '"a.test/de" must be a host'],
    [{ domains: { '*.a.test': 'de' } }, '"*.a.test" must be a host'],
    [{ domains: { 'me@a.test': 'de' } }, '"me@a.test" must be a host'],
    [{ domains: { 'a.test': [] } }, 'a.test needs a locale code'],
    [{ domains: { de: 'a.test' } }, 'de needs a locale code'],
    [{ domains: { 'a.test': 'de', 'https://A.test': 'fr' } }, 'a.test stands twice'],
    [{ pathPrefix: false }, '"domains" needs "pathPrefix"'],
  ]) {
    it(`are refused at the start: ${message}`, () => {
      expect(() => site(options)).to.throw(message)
    })
  }
})
