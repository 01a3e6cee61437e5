// examples/next, with each of Next's bundlers: built, moved and driven; and edited in development.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { run } from '../support/commands.js'
import { root } from '../support/examples.js'
import { build, deploy, develop, hydrated, nextProject, serve, visitor } from './next/app.js'

const SKY = encodeURI('السماء')

describe('examples/next', () => {
  let browser
  let project
  before(async () => {
    project = nextProject()
    cpSync(join(root, 'examples/next'), project, {
      recursive: true,
      filter: (path) => !['node_modules', '.next'].includes(basename(path)),
    })
    run(project, 'node_modules/.bin/t18n', ['types'])
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  it('has whole translations, and uses them all', () => {
    expect(run(project, 'node_modules/.bin/t18n', ['check', '--src', 'app'])).to.include(
      'No findings',
    )
  })

  for (const bundler of ['turbopack', 'webpack']) {
    describe(`built by ${bundler}, and moved`, () => {
      let output
      let site
      let server
      before(async () => {
        output = build(project, bundler)
        site = deploy(project)
        server = await serve(site)
      })
      after(() => server?.stop())

      it('builds with no warning, and needs no translation files', () => {
        // Next says this of every first build when CI is set.
        expect(output.replace(/⚠ No build cache found.*/, ''), output).not.to.match(/warning|⚠/i)
        expect(readdirSync(site)).not.to.include('i18n')
      })

      it('has static pages', async () => {
        const { routes } = JSON.parse(readFileSync(join(site, '.next/prerender-manifest.json')))
        const paths = ['en', 'en-GB', 'pl', 'ar'].flatMap((code) => [`/${code}`, `/${code}/visit`])
        expect(routes).to.include.keys(paths)
        const { headers } = await server.get('/ar/visit', { 'accept-language': 'ar' })
        expect(headers.get('x-nextjs-cache')).to.equal('HIT')
        expect(headers.get('cache-control')).to.include('s-maxage')
      })

      it('sends the client only the branch named, in one language', async () => {
        const payload = await (await server.get('/pl')).text()
        expect(payload).to.include('biletów')
        for (const text of ['Zarezerwowaliśmy', 'kurtkę', 'No tickets', 'تذاكر']) {
          expect(payload).not.to.include(text)
        }
        expect(await (await server.get('/pl/visit')).text()).not.to.include('biletów')
        const scripts = readdirSync(join(site, '.next/static'), { recursive: true })
          .filter((name) => name.endsWith('.js'))
          .map((name) => readFileSync(join(site, '.next/static', name), 'utf8'))
          .join()
        expect(/Pass a bundle of version/.test(scripts)).to.equal(true)
        expect(/biletów|No tickets|NOT_LOADED/.test(scripts)).to.equal(false)
      })

      it('redirects by cookie and header, within the site', async () => {
        const target = async (...args) => (await server.get(...args)).headers.get('location')
        expect(await target('/visit?a=1', { 'accept-language': 'fr, pl' })).to.equal(
          '/pl/visit?a=1',
        )
        expect(await target('/', { 'accept-language': 'pl', cookie: 'locale=ar' })).to.equal('/ar')
        expect(await target('/', { 'accept-language': 'ja' })).to.equal('/en')
        expect(await target('/EN-gb/visit')).to.equal('/en-GB/visit')
        expect(await target('/%5Cexample.test/a')).to.equal('/en/%5Cexample.test/a')
        expect((await server.get('/')).headers.get('vary')).to.include('Accept-Language')
      })

      it('leaves files alone, and says "not found" in the language of the path', async () => {
        expect((await server.get('/icon.svg')).status).to.equal(200)
        expect((await server.get('/nope.png')).status).to.equal(404)
        const lost = await server.get('/pl/nope')
        expect([lost.status, (await lost.text()).includes('nic nie ma')]).to.eql([404, true])
      })

      it('has static pages under translated paths, and a sitemap whose URLs all serve', async () => {
        const polish = { 'accept-language': 'pl' }
        const { headers } = await server.get('/pl/niebo/mars', polish)
        expect(headers.get('x-nextjs-cache')).to.equal('HIT')
        expect(headers.get('cache-control')).to.include('s-maxage')
        for (const path of ['/pl/sky/mars?a', '/sky/mars?a', `/pl/${SKY}/mars?a`]) {
          const location = (await server.get(path, polish)).headers.get('location')
          expect(location, path).to.match(/^\/pl\/niebo\/mars\?a=?$/)
        }
        const xml = await (await server.get('/sitemap.xml')).text()
        expect(xml).to.include(`hreflang="ar" href="http://localhost:3000/ar/${SKY}/mars"`)
        const paths = Array.from(
          xml.matchAll(/<loc>http:\/\/localhost:3000(.*?)</g),
          ([, path]) => path,
        )
        expect(paths).to.have.length(24)
        for (const path of paths) expect((await server.get(path)).status, path).to.equal(200)
      })

      it('navigates, prefetches, switches and goes back among translated paths', async () => {
        const { page, problems } = await visitor(browser, 'pl')
        const answers = []
        page.on('response', (answer) =>
          answers.push(`${answer.status()} ${new URL(answer.url()).pathname}`),
        )
        const shows = async (name, path) => {
          await page.getByRole('heading', { name }).waitFor()
          await hydrated(page, '.section[aria-current]')
          expect(page.url()).to.equal(server.origin + path)
        }
        await page.goto(`${server.origin}/pl/niebo`)
        await shows('Co zobaczysz', '/pl/niebo')
        await page.waitForLoadState('networkidle')
        expect(answers).to.include('200 /pl/niebo/jupiter')
        expect(answers.filter((answer) => !answer.startsWith('200'))).to.eql([])

        await page.evaluate(() => Object.assign(window, { isFirstLoad: true }).name)
        await page.click('text=Jowisz')
        await shows('Jowisz', '/pl/niebo/jupiter')
        await page.goBack()
        await shows('Co zobaczysz', '/pl/niebo')
        await page.goForward()
        await shows('Jowisz', '/pl/niebo/jupiter')
        expect(await page.evaluate(() => window.isFirstLoad)).to.equal(true)

        await page.click(`nav [href="/ar/${SKY}/jupiter"]`)
        await shows('المشتري', `/ar/${SKY}/jupiter`)
        await page.click('nav [href="/en/sky/jupiter"]')
        await shows('Jupiter', '/en/sky/jupiter')
        await page.goBack()
        await shows('المشتري', `/ar/${SKY}/jupiter`)
        expect(problems).to.eql([])
        await page.close()
      })

      it('hydrates for a reader whose language the site lacks', async () => {
        const { page, problems } = await visitor(browser, 'de-CH')
        for (const code of ['en', 'pl']) {
          await page.goto(`${server.origin}/${code}`)
          await hydrated(page, 'time')
          await page.click('.counter :last-child')
          await page.getByText(/^2 (tickets|bilety)$/).waitFor()
        }
        expect(problems).to.eql([])
        await page.close()
      })

      it('hydrates, counts, acts and switches for a reader of another zone and region', async () => {
        const { page, problems } = await visitor(browser, 'en-GB')
        await page.goto(`${server.origin}/?from=test`)
        await hydrated(page, 'form')
        expect(page.url()).to.equal(`${server.origin}/en-GB?from=test`)
        expect(await page.textContent('time'))
          .to.include('4 September 2027')
          .and.include('21:30')

        await page.click('nav [lang=ar]')
        await page.waitForURL('**/ar?from=test')
        await hydrated(page, 'form')
        expect(await page.getAttribute('html', 'dir')).to.equal('rtl')
        expect(await page.textContent('nav [aria-current]')).to.equal('العربية')
        await page.getByLabel('أضف تذكرة').click()
        await page.getByText('تذكرتان').waitFor()
        await page.click('[type=submit]')
        await page.getByText('حجزنا لك مقعدين.').waitFor()

        await page.click('.lead a')
        await page.waitForURL('**/ar/visit')
        await page.waitForFunction(() => document.title.startsWith('كيف تستعد'))
        const links = await page.$$eval('link[hreflang]', (all) =>
          all.map(({ hreflang, href }) => `${hreflang} ${new URL(href).pathname}`),
        )
        expect(links).to.include.members(['pl /pl/visit', 'ar /ar/visit', 'x-default /visit'])

        await page.goto(server.origin)
        expect(page.url(), 'the choice is remembered').to.equal(`${server.origin}/ar`)
        expect(problems).to.eql([])
        await page.close()
      })
    })

    it(`shows a YAML edit in next dev with ${bundler}, also after a broken one`, async () => {
      const file = join(project, 'i18n/pl.yml')
      const original = readFileSync(file, 'utf8')
      const component = join(project, 'app/[locale]/tickets.tsx')
      const code = readFileSync(component, 'utf8')
      const route = join(project, 'app/health')
      const server = await develop(project, bundler)
      try {
        const { page, problems } = await visitor(browser, 'pl')
        page.setDefaultTimeout(60_000)
        await page.goto(`${server.origin}/pl/niebo`)
        await hydrated(page, '.section[aria-current]')
        await page.click('.name')
        await hydrated(page, 'form')
        await page.getByLabel('Dodaj bilet').click()

        writeFileSync(file, original.replace('Saturna', 'Urana').replace('%1 bilety', '%1 wejścia'))
        await page.getByRole('heading', { name: 'pierścienie Urana' }).waitFor()
        // The count has survived, so the page was not loaded anew.
        await page.getByText('2 wejścia').waitFor()
        expect(problems).to.eql([])

        writeFileSync(component, code.replace('<output', '<i>{t.site.name()}</i><output'))
        await page.getByText('[site.name]').waitFor()
        expect(problems.join()).to.include(`add 'site' to the prop "messages"`)

        mkdirSync(route)
        writeFileSync(join(route, 'route.js'), "export const GET = () => new Response('well')")
        for (let tries = 100; !(await server.get('/health')).ok; tries--) {
          expect(tries, 'the proxy lets a new route through').to.be.above(0)
          await setTimeout(200)
        }

        writeFileSync(file, `${original}\nbroken: [`)
        await page
          .getByText(/pl\.yml:\d+/)
          .first()
          .waitFor()
        writeFileSync(file, original.replace('Saturna', 'Neptuna'))
        await page.getByRole('heading', { name: 'pierścienie Neptuna' }).waitFor()
        await page.close()
      } catch (error) {
        error.message += `\n${server.log()}`
        throw error
      } finally {
        await server.stop()
        writeFileSync(file, original)
        writeFileSync(component, code)
        rmSync(route, { recursive: true, force: true })
      }
    })
  }
})
