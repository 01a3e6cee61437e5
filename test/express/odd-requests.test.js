import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { i18nMiddleware } from 't18n/express'
import { folder } from '../support/folders.js'
import { accept, describeOnExpress, greetings, report, useServers } from './site.js'

describeOnExpress('Odd requests', (express) => {
  const serve = useServers()
  const site = (places = greetings()) => serve(express().use(i18nMiddleware(places), report))
  const chain = (req, res) => res.send(req.i18n.locales.join(' '))

  it('reads weights with spaces, and leaves out q=0', async () => {
    const loader = greetings({ en: 'a', it: 'b', es: 'c', nl: 'd' })
    const { text } = await serve(express().use(i18nMiddleware(loader), chain))
    expect(await text('/', accept('it; q=0, es; q=0.2, nl;q=0.6'))).to.equal('nl es en')
  })

  it("prefers a region's language to a lighter exact match", async () => {
    const { text } = await site(greetings().add('sv', { hello: 'Hej' }))
    expect(await text('/', accept('it-ch,sv;q=0.3'))).to.equal('it')
    expect(await text('/', accept('it_IT'))).to.equal('it')
  })

  it('answers a path that is almost a locale code, however long', async () => {
    const { text } = await site()
    for (const end of ['!', '_(film)'])
      expect(await text(`/en${'_a'.repeat(2000)}${end}`)).to.equal('en')
  })

  it('serves the default for junk, wherever it stands', async () => {
    const { text } = await site()
    for (const header of ['*', '', ';;;,', 'q=1', '__proto__', 'x'.repeat(8000)]) {
      expect(await text('/', accept(header)), header).to.equal('en')
    }
    for (const query of [
      '=',
      '=../x',
      '[]=a',
      '[code]=pl',
      '=%E0%A4%A',
      '=constructor',
      '=pl%00',
    ]) {
      expect(await text(`/?locale${query}`), query).to.equal('en')
    }
    for (const cookie of ['locale', 'locale=%E0%A4%A', 'locale="', '=;;locale==', 'locale=j:{}']) {
      expect(await text('/', { cookie }), cookie).to.equal('en')
    }
  })

  it('reads no file outside the places', async () => {
    const root = folder({ 'i18n/en.yml': 'hello: Hello', 'pl.yml': 'hello: Cześć' })
    const { text } = await site(`${root}/i18n`)
    expect(await text('/?locale=../pl', { cookie: 'locale=..%2Fpl' })).to.equal('en')
  })

  it('lets only available locales into the chain, the header and the cookie', async () => {
    const app = express().use(i18nMiddleware(greetings(), { persist: true }), chain)
    const { text, headers } = await (await serve(app)).send('/?locale=pl-PL-hostile')
    expect(text).to.equal('pl en')
    expect(headers['content-language']).to.equal('pl')
    expect(headers['set-cookie'][0]).to.match(/^locale=pl;/)
  })

  it('reads 32 tags of a header', async () => {
    const { text } = await site()
    const unknown = (count) => Array.from({ length: count }, (_, index) => `fi-${100 + index}`)
    expect(await text('/', accept([...unknown(31), 'pl'].join()))).to.equal('pl')
    expect(await text('/', accept([...unknown(32), 'pl'].join()))).to.equal('en')
  })

  it('reads 1,024 characters of a header', async () => {
    const { text } = await site()
    expect(await text('/', accept(`${'x'.repeat(1021)},pl`))).to.equal('pl')
    expect(await text('/', accept(`${'x'.repeat(1022)},pl`))).to.equal('en')
  })
})

describe('50,000 different headers @load', () => {
  it('leave memory flat, and the catalog with a handful of readers', function () {
    this.timeout(120_000)
    const script = fileURLToPath(new URL('many-headers.js', import.meta.url))
    const result = JSON.parse(execFileSync(process.execPath, ['--expose-gc', script]))
    expect(result).to.include({ right: 50_000, readers: 5 })
    // Keeping 50 bytes for each header would pass this limit.
    expect(result.growth).to.be.below(2_000_000)
  })
})
