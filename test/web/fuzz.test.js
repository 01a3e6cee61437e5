import { expect } from 'chai'
import fc from 'fast-check'
import { Catalog } from 't18n'
import { accept, greetings } from '../express/site.js'
import { alternatesIn, describeOnLayers, LAYERS } from './layers.js'

const CODES = ['en', 'pl', 'ru', 'es', 'es-419', 'pt-PT', 'zh-TW', 'sr-Latn', 'nb']
const places = () => greetings(Object.fromEntries(CODES.map((code) => [code, code])))
const OPTIONS = {
  pathPrefix: true,
  redirect: true,
  alternates: true,
  persist: true,
  regional: true,
  timeZone: { cookie: 'tz' },
}
const SITE = 'http://site.test'

const PIECES = [
  ...'/ // \\ . .. %2e %2f %5c %0d%0a % %ff ? & = ; , " \' < > @ : _ - * é evil'.split(' '),
  ...'pl es-MX zh_tw sr@latin -u-nu-arab locale= tz= Asia/Tokyo ;q=0.5 __proto__'.split(' '),
]
const junk = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((all) => all.join(''))
const requests = fc.record({
  path: junk.map((text) => `/${text}`),
  query: fc.oneof(
    fc.constant(''),
    junk.map((text) => `?locale=${text}`),
  ),
  cookie: fc.tuple(junk, junk).map(([locale, zone]) => `locale=${locale}; tz=${zone}`),
  header: junk,
})

describeOnLayers('Any path, query, cookie and header', (layer) => {
  const send = layer(places(), OPTIONS)

  async function check({ path, query = '', cookie = '', header = '' }) {
    const init = { headers: { cookie, ...accept(header) } }
    const { status, headers, result } = await send(path + query, init, ({ localePath }) => [
      localePath('pl'),
      localePath(header, cookie),
    ])
    expect(CODES).to.include(headers['content-language'])
    if (headers['set-cookie']) expect(headers['set-cookie']).to.match(/^locale=[\w-]+; Max-Age/)
    const links = alternatesIn(headers.link)
    if (headers.link) expect(links).to.have.keys([...CODES, 'x-default'])
    for (const url of [...(result ?? [headers.location]), ...Object.values(links)]) {
      expect(url)
        .to.match(/^[!-~]+$/)
        .and.not.match(/["'<>\\]/)
      expect(new URL(url, SITE).origin).to.equal(SITE)
    }
    if (status !== 200) expect((await send(headers.location, init)).status).to.equal(200)
    return status
  }

  it('gets an available locale, clean headers, and at most one redirect, within the site', async () => {
    const statuses = new Set()
    const property = fc.asyncProperty(
      requests,
      async (each) => void statuses.add(await check(each)),
    )
    await fc.assert(property, { seed: 14, numRuns: 600 })
    expect([...statuses]).to.have.members([200, 307])
  })

  // At this length anything quadratic runs into the test's time limit.
  it('is answered, however long', async function () {
    this.timeout(30_000)
    for (const piece of ['/', '_a', '.a', '/pl', '&', ' ', ';', '"', ',']) {
      const text = `${piece.repeat(100_000)}!`
      await check({
        path: `/en${text}`,
        query: `?locale=${text}`,
        cookie: `locale=${text}`,
        header: text,
      })
    }
  })
})

describe('Any list of languages', () => {
  const OTHERS =
    'en-GB en-AU es-MX es-ES pt pt-AO zh zh-HK zh-CN sr sr-Latn-BA no nn kk be ca fi de-AT'
  const lists = fc.shuffledSubarray([...CODES, ...OTHERS.split(' ')], {
    minLength: 1,
    maxLength: 5,
  })

  it('gets from a server what it gets from the catalog', async () => {
    const catalog = new Catalog(places(), { regional: true })
    const send = LAYERS.i18nMiddleware(catalog)
    const property = fc.asyncProperty(lists, async (codes) => {
      const { i18n } = await send('/', { headers: accept(codes.join()) })
      const direct = catalog.i18n(codes)
      expect([i18n.locale.code, i18n.formats.code]).to.eql([
        direct.locale.code,
        direct.formats.code,
      ])
    })
    await fc.assert(property, { seed: 9, numRuns: 500 })
  })
})
