// A new application, on the lowest Next.js that t18n/next takes and on the newest.
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { build, hydrated, nextProject, nextStart, visitor } from './next/app.js'
import { behindNginx } from './next/nginx.js'
import { SCAFFOLD } from './next/scaffold.js'

const TEAM = encodeURI('zespół')

for (const version of ['next-lowest', 'next']) {
  describe(`create-next-app's settings, with the tools of ${version}`, () => {
    let browser
    let project
    let site
    before(async () => {
      project = nextProject(SCAFFOLD, version)
      build(project, 'turbopack')
      site = await nextStart(project, '127.0.0.1')
      const hosts = `--host-resolver-rules=MAP *.test ${new URL(site.origin).host}`
      browser = await launchBrowser({ args: [hosts] })
    })
    after(() => Promise.all([site?.stop(), browser?.close()]))

    const textOf = async (...args) => (await site.get(...args)).text()

    /** A Polish reader on a page that React has taken over. */
    async function polishReader(path, selector) {
      const reader = await visitor(browser, 'pl')
      await reader.page.goto(site.origin + path)
      await hydrated(reader.page, selector)
      return reader
    }

    for (const host of ['127.0.0.1', '127.0.0.2', 'localhost']) {
      it(`serves a path with no prefix when bound to ${host}`, async () => {
        const server = await nextStart(project, host)
        try {
          for (const headers of [{}, { 'x-forwarded-proto': 'https' }]) {
            const response = await server.get('/about', headers)
            expect(response.status).to.equal(200)
            expect(response.headers.get('cache-control')).to.include('private')
            expect(await response.text()).to.include('<h1>About us</h1>')
          }
        } finally {
          await server.stop()
        }
      })
    }

    it('serves and redirects behind nginx, and names no inner address', async () => {
      const nginx = await behindNginx(site.origin)
      try {
        const { status, body } = await nginx.get('/about')
        expect([status, body.includes('<h1>About us</h1>')]).to.eql([200, true])
        const polish = { 'accept-language': 'pl' }
        expect((await nginx.get('/about', polish)).headers.location).to.equal('/pl/about')
        const { headers } = await nginx.get('/en/about', polish)
        expect(headers.location).to.equal('/about')
        expect(headers['set-cookie'][0]).to.match(/^locale=en;.*Secure/)
      } finally {
        await nginx.stop()
      }
    })

    it('stores nothing for a prefetch, and declines one that a click would not repeat', async () => {
      const nginx = await behindNginx(site.origin)
      const answer = async (path, sent) => {
        const { status, headers } = await nginx.get(path, sent)
        return [status, headers['set-cookie']]
      }
      try {
        const speculative = { 'sec-purpose': 'prefetch', 'sec-fetch-mode': 'navigate' }
        expect(await answer('/pl/about', { purpose: 'prefetch' })).to.eql([200, undefined])
        expect(await answer('/pl/about', speculative)).to.eql([412, undefined])
        expect(await answer('/pl/about', { ...speculative, cookie: 'locale=pl' })).to.eql([
          200,
          undefined,
        ])
      } finally {
        await nginx.stop()
      }
    })

    it("takes the header for its rewrite from no one's request", async () => {
      expect(await textOf('/status', { 'x-middleware-rewrite': 't18n=pl' })).to.equal('well')
    })

    it('serves the routes outside the locale, and the sources of rewrites', async () => {
      for (const headers of [{}, { 'accept-language': 'pl' }]) {
        for (const path of ['/icon1', '/opengraph-image-1kz9tc', '/en/twitter-image']) {
          const { status, headers: got } = await site.get(path, headers)
          expect([status, got.get('content-type')], path).to.eql([200, 'image/png'])
        }
        expect(await textOf('/health', headers)).to.equal('well')
        expect(await textOf('/status', headers)).to.equal('well')
        expect(await textOf('/blog/feed/rss', headers)).to.equal('feed')
      }
      expect(await textOf('/blog/feed')).to.include('Post feed')
      expect(await textOf('/company')).to.include('<h1>About us</h1>')
      expect(await textOf('/pl/company')).to.include('<h1>O nas</h1>')
    })

    it("has the switcher's links in a static page", async () => {
      expect(await textOf('/pl/about')).to.include('href="/en/about"')
    })

    it('switches on a page whose param was not known to the build', async () => {
      const { page, problems } = await polishReader('/pl/blog/ab?c=1', 'nav [href="/en/blog/ab"]')
      await page.click('nav [hreflang=en]')
      await page.getByRole('heading', { name: 'Post ab' }).waitFor()
      expect(page.url()).to.equal(`${site.origin}/blog/ab?c=1`)
      expect(problems).to.eql([])
      await page.close()
    })

    it('acts and navigates within the default locale without loading anew', async () => {
      const { page, problems } = await visitor(browser, 'en')
      await page.goto(site.origin)
      await hydrated(page, '#post')
      await page.evaluate(() => Object.assign(window, { isFirstLoad: true }).name)
      await page.click('#action')
      await page.getByRole('heading', { name: 'About us' }).waitFor()
      await page.goBack()
      await page.click('#post')
      await page.getByRole('heading', { name: 'Post first' }).waitFor()
      await page.waitForSelector('nav [href="/pl/blog/first"]')
      expect(await page.evaluate(() => window.isFirstLoad)).to.equal(true)
      expect([page.url(), ...problems]).to.eql([`${site.origin}/blog/first`])
      await page.close()
    })

    it('downloads only the parts of the client that a page needs', async () => {
      const { page, problems } = await visitor(browser, 'pl')
      const scripts = []
      page.on(
        'response',
        (response) => response.url().includes('.js') && scripts.push(response.text()),
      )
      const downloaded = async () => (await Promise.all(scripts)).join()
      await page.goto(`${site.origin}/pl`)
      await hydrated(page, '#guests')
      expect(/Pass a bundle of version/.test(await downloaded())).to.equal(true)
      expect(/ListFormat|RelativeTimeFormat|\$translated/.exec(await downloaded())?.[0]).to.be
        .undefined
      await page.click('#guests')
      await page.getByRole('heading', { name: 'Ala i Ola' }).waitFor()
      expect(/ListFormat/.test(await downloaded())).to.equal(true)
      expect(problems).to.eql([])
      await page.close()
    })

    it('builds and hydrates a page whose translation needs an extra that no code names', async () => {
      expect(await textOf('/pl/guests')).to.include('<h1>Ala i Ola</h1>')
      const { page, problems } = await polishReader('/pl/guests', 'h1')
      expect([await page.textContent('h1'), ...problems]).to.eql(['Ala i Ola'])
      await page.close()
    })

    it("gives a store the ambient t of the page, and on the server no other reader's", async () => {
      const paths = Array.from({ length: 20 }, (_, index) => (index % 2 ? '/pl/basket' : '/basket'))
      const pages = await Promise.all(paths.map((path) => textOf(path)))
      expect(pages.map((html) => /<button>(.*?)</.exec(html)?.[1])).to.eql(
        paths.map((path) => (path === '/basket' ? 'Basket/' : 'Koszyk/')),
      )
      expect(await textOf('/ambient'))
        .to.include('has no reader here')
        .and.include('getI18n')

      const { page, problems } = await polishReader('/pl/basket', 'button')
      await page.click('button')
      await page.getByText('Koszyk/Koszyk').waitFor()
      expect(problems).to.eql([])
      await page.close()
    })

    it('serves each host its static pages, and mends a URL in one redirect', async () => {
      // Under cacheComponents, Next by itself misses the prerendered page of a name such as żaneta.
      const { headers, body } = await site.getAt('de.test', '/leute/eve', {
        cookie: 'locale=pl',
      })
      expect(headers['content-language']).to.equal('de')
      expect(headers['x-nextjs-prerender']).to.include('1')
      expect(headers['cache-control']).to.include('s-maxage')
      expect(body).to.include('<link rel="canonical" href="http://de.test/leute/ann"')
      for (const [host, path, location] of [
        ['de.test', '/de/team/ann?a=1', '/leute/ann?a=1'],
        ['de.test:8080', '/pl/team/ann', `http://com.test/pl/${TEAM}/ann`],
        ['com.test', '/leute/ann', '/people/ann'],
        ['com.test', '/de/team/ann.lee', 'http://de.test/de/leute/ann.lee'],
        ['evil.test', '/de/team/ann', '/de/leute/ann'],
      ]) {
        expect((await site.getAt(host, path)).headers.location, host + path).to.equal(location)
      }
      expect(await textOf('/about', { 'x-forwarded-host': 'de.test' })).to.include('Über uns')
    })

    it('has a sitemap with the URLs of each host', async () => {
      expect(
        Array.from((await textOf('/sitemap.xml')).matchAll(/<loc>(.*?)</g), ([, url]) => url),
      ).to.eql([
        'http://de.test/leute/a&amp;b',
        'http://com.test/people/a&amp;b',
        `http://com.test/pl/${TEAM}/a&amp;b`,
      ])
    })

    it('follows links, the router and redirects through translated paths and hosts', async () => {
      const { page, problems } = await visitor(browser, 'pl')
      const shows = async (name, url) => {
        await page.getByRole('heading', { name, exact: true }).waitFor()
        await page.waitForURL(url)
        await hydrated(page, '#push')
      }
      const click = (selector) => page.click(`${selector}:visible`)
      await page.goto('http://com.test/people/żaneta')
      await shows('en /team/%C5%BCaneta', 'http://com.test/people/%C5%BCaneta')
      await page.evaluate(() => Object.assign(window, { isFirstLoad: true }).name)
      for (const [id, name] of Object.entries({ ann: 'ann', push: 'bo', redirect: 'cy' })) {
        await click(`#${id}`)
        await shows(`en /team/${name}`, `http://com.test/people/${name}`)
      }
      expect(await page.evaluate(() => window.isFirstLoad)).to.equal(true)

      await click('#redirect-de')
      await shows('de /team/cy', 'http://de.test/leute/cy')
      await click('#replace')
      await shows('pl /team/di', `http://com.test/pl/${TEAM}/di`)
      await click('nav [href="/de/leute/di"]')
      await shows('de /team/di', 'http://de.test/leute/di')
      expect([...problems, ...(await page.context().cookies())]).to.eql([])
      await page.close()
    })

    for (const way of ['action', 'push', 'prefetched', 'redirecting']) {
      it(`takes a Polish reader to English by localePath, and keeps them there: ${way}`, async () => {
        const { page, problems } = await polishReader('/pl', `#${way}`)
        await page.waitForLoadState('networkidle')
        expect(await page.context().cookies(), 'a prefetch is no choice').to.eql([])
        await page.click(`#${way}`)
        await page.waitForURL(`${site.origin}/about`)
        expect(await page.textContent('h1')).to.equal('About us')
        await page.goto(`${site.origin}/blog/next`)
        expect(await page.getAttribute('html', 'lang')).to.equal('en')
        expect(problems).to.eql([])
        await page.close()
      })
    }
  })
}
