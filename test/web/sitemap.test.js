import { expect } from 'chai'
import { SaxesParser } from 'saxes'
import * as edge from 't18n/edge'
import * as express from 't18n/express'
import * as web from 't18n/web'
import { delayed, greetings } from '../express/site.js'

const places = () => delayed(greetings({ de: 'Hallo', en: 'Hello' }))
const paths = { '/about': { de: '/über' }, '/post/[slug]': { de: '/beitrag/[slug]' } }
const origin = 'https://site.test'

for (const [name, create, { sitemapEntries }] of [
  ['t18n/web', web.i18nHandler, web],
  ['t18n/edge', edge.i18nHandler, edge],
  ['t18n/express', express.i18nMiddleware, express],
]) {
  describe(`sitemapEntries of ${name}`, () => {
    const entries = (options, ...args) =>
      sitemapEntries(create(places(), { paths, ...options }), ...args)
    const urls = async (...args) => (await entries(...args)).map(({ url }) => url)

    it('has each page in each locale, with links to them all', async () => {
      const languages = {
        de: 'https://site.test/shop/de/%C3%BCber',
        en: 'https://site.test/shop/en/about',
        'x-default': 'https://site.test/shop/about',
      }
      const pages = [{ path: '/about', priority: 1 }]
      expect(await entries({ pathPrefix: true }, pages, { origin, base: '/shop' })).to.eql([
        { url: languages.de, priority: 1, alternates: { languages } },
        { url: languages.en, priority: 1, alternates: { languages } },
      ])
    })

    it('takes the hosts of domains, or the origin of the alternates', async () => {
      const domains = { 'de.test': 'de', 'com.test': 'en' }
      expect(await urls({ domains }, ['/'])).to.eql(['https://de.test/', 'https://com.test/'])
      expect((await urls({ alternates: { origin }, pathPrefix: false }, ['/']))[0]).to.equal(
        `${origin}/?locale=de`,
      )
    })

    it('takes a path for each locale that has the page', async () => {
      const pages = [{ path: { de: '/post/hallo' } }]
      const [entry, ...others] = await entries({ pathPrefix: true }, pages, { origin })
      expect([entry.alternates.languages, others]).to.eql([
        { de: `${origin}/de/beitrag/hallo` },
        [],
      ])
    })

    it('says what it lacks', async () => {
      const refusal = (promise) => promise.then(expect.fail, ({ message }) => message)
      expect(await refusal(entries({}, ['/']))).to.include('needs "domains", or an "origin"')
      expect(await refusal(entries({}, [{ path: { fr: '/a' } }], { origin }))).to.include(
        'names fr',
      )
      expect(await refusal(sitemapEntries(['/']))).to.include('takes a handler')
    })
  })
}

describe('sitemapXml', () => {
  it('is XML that gives the entries back', async () => {
    const page = { path: '/a?b&c=<', lastModified: new Date(0), priority: 0 }
    const withLocale = web.i18nHandler(places(), { pathPrefix: true })
    const [entry] = await web.sitemapEntries(withLocale, [page], { origin })
    const seen = []
    const parser = new SaxesParser({ xmlns: true })
    parser.on('text', (text) => text.trim() && seen.push(text))
    parser.on('opentag', ({ attributes: { href } }) => href && seen.push(href.value))
    parser.write(web.sitemapXml([entry])).close()
    expect(seen).to.eql([
      `${origin}/de/a?b&c=%3C`,
      '1970-01-01T00:00:00.000Z',
      '0',
      ...Object.values(entry.alternates.languages),
    ])
  })
})
