import { expect } from 'chai'
import { i18nMiddleware } from 't18n/express'
import { describeOnExpress, greetings, useServers } from '../express/site.js'
import { describeOnLayers } from './layers.js'

const PREFETCHES = [
  ['Sec-Purpose', 'prefetch'],
  ['Sec-Purpose', 'prefetch;prerender'],
  ['Sec-Purpose', 'prefetch;anonymous-client-ip'],
  ['Purpose', 'prefetch'],
  ['Purpose', 'Prefetch'],
  ['X-Purpose', 'preview'],
  ['X-Moz', 'prefetch'],
  ['Sec-Fetch-Purpose', 'prefetch'],
  ['Moz-Purpose', 'prefetch'],
  ['X-Sec-Purpose', 'prefetch'],
  ['HX-Preloaded', 'true'],
  ['Next-Router-Prefetch', '1'],
  ['Next-Router-Segment-Prefetch', '/_tree'],
  ['X-Middleware-Prefetch', '1'],
]

const SPECULATION = { 'sec-purpose': 'prefetch;prerender', 'sec-fetch-mode': 'navigate' }
const toGerman = ({ setLocale }) => setLocale('de')

describeOnLayers('A prefetch under `persist`', (layer) => {
  const send = layer(greetings(), { persist: true })

  for (const [name, value] of PREFETCHES) {
    it(`with ${name}: ${value} gets its language, and stores nothing`, async () => {
      const init = { headers: { [name.toLowerCase()]: value } }
      for (const answer of [await send('/?locale=de', init), await send('/', init, toGerman)]) {
        expect([answer.status, answer.i18n.locale.code]).to.eql([200, 'de'])
        expect(answer.headers).not.to.have.property('set-cookie')
        expect(answer.headers.vary.split(', ')).to.include(name)
      }
    })
  }

  it("is not taken for a visit, a script's request or a header of another meaning", async () => {
    for (const headers of [
      { 'sec-fetch-mode': 'navigate', 'sec-fetch-dest': 'document' },
      { 'sec-fetch-mode': 'cors', 'sec-fetch-dest': 'empty' },
      { purpose: 'billing', 'hx-preloaded': 'false' },
    ]) {
      expect((await send('/?locale=de', { headers })).headers['set-cookie']).to.match(/^locale=de;/)
    }
  })

  it('by speculation rules is declined only if a visit would change the cookie', async () => {
    const redirecting = { persist: true, pathPrefix: true, redirect: true }
    const statusOf = async (options, path, cookie = 'locale=pl') => {
      const answer = await layer(greetings(), options)(path, {
        headers: { ...SPECULATION, cookie },
      })
      expect(answer.headers).not.to.have.property('set-cookie')
      return answer.status
    }
    expect(await statusOf(redirecting, '/?locale=de')).to.equal(412)
    expect(await statusOf(redirecting, '/?locale=de', 'locale=de')).to.equal(307)
    expect(await statusOf({ ...redirecting, persist: false }, '/?locale=de')).to.equal(307)
    expect(await statusOf(redirecting, '/de')).to.equal(200)
  })
})

describeOnExpress('A prefetch by speculation rules', (express) => {
  const serve = useServers()

  it('is declined whatever the route answers', async () => {
    const app = express().use(i18nMiddleware(greetings(), { persist: true }))
    app.get('/', (req, res) => res.send(req.t.hello()))
    app.get('/switch', (req, res) => toGerman(req).then(() => res.redirect('/')))
    const { send } = await serve(app)
    for (const path of ['/?locale=de', '/switch']) {
      expect((await send(path, SPECULATION)).status, path).to.equal(412)
    }
  })
})
