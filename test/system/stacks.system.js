// The manual's recipes for frameworks that render on a server: built for production, in Chromium.
// With T18N_DEV=1, each framework's development server is tried too.
import { readdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { appOf, serve, sh, write } from './stacks/app.js'
import { FRAMEWORKS } from './stacks/frameworks.js'

const SLOW = { en: 'Night train/Berth', de: 'Nachtzug/Liege', he: 'רכבת לילה/דרגש' }

function textsIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name))
  return paths
    .filter((path) => statSync(path).isFile())
    .map((path) => [path, readFileSync(path, 'utf8')])
}

describe('the recipes for frameworks', () => {
  let browser
  let page
  let problems
  let fetched
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  async function visit(url, locale) {
    await page?.close()
    page = await browser.newPage({ locale, timezoneId: 'Asia/Tokyo' })
    page.setDefaultTimeout(120_000)
    problems = []
    fetched = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()))
    page.on('request', (request) => fetched.push(request.url()))
    await page.goto(url)
  }
  const shows = (text) => page.locator('body').getByText(text, { exact: true }).first().waitFor()
  const hasLang = (lang, dir) => page.waitForSelector(`html[lang=${lang}][dir=${dir}]`)

  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    describe(name, () => {
      let app
      let log
      let server
      const hydrated = () => page.waitForFunction(framework.isHydrated)
      const open = (url, locale) => visit(url, locale).then(hydrated)
      const html = async (path, headers) => (await server.get(path, headers)).text()

      before(async () => {
        app = appOf(name, framework.files)
        sh(app, 't18n init')
        log = sh(app, framework.build)
        // The build must hold all that it needs.
        renameSync(join(app, 'i18n'), join(app, 'away'))
        server = await serve(app, framework.start)
      })
      after(() => server?.stop())

      it('builds with no doubt, and gives the browser only the messages in use', () => {
        expect(log).not.to.match(
          /may get more|Every message|\[t18n\]|externalized|headers` was used/,
        )
        const texts = textsIn(join(app, framework.assets))
        const holders = (text) =>
          texts.filter(([, each]) => each.includes(text)).map(([path]) => path)
        expect(holders('NEVER_SHOWN')).to.eql([])
        expect(holders('Plätze')).to.have.length(1)
        expect(holders('Plätze')[0]).to.match(/\.de\.json$/)
        expect(holders('Pass a bundle of version 1'), 'fromBundle').to.eql([])
      })

      it("renders in the reader's language, and says what that depends on", async () => {
        const response = await server.get('/', { 'Accept-Language': 'de-CH' })
        expect(await response.text())
          .to.match(/<html[^>]* lang="de"/)
          .and.include('>Nachtzug</h1>')
          .and.match(/1(['’]|&#x27;|&#39;)200 Plätze/)
        expect(response.headers.get('Content-Language')).to.equal('de')
        expect(response.headers.get('Vary')).to.include('Cookie').and.include('Accept-Language')
        expect(await html('/', { Cookie: 'locale=he' })).to.match(/<html[^>]* dir="rtl"/)
        if (framework.api)
          expect(await html(`${framework.api}?locale=de`)).to.equal('2 Plätze sind frei')
      })

      it("never gives a reader another's language", async () => {
        const codes = Array.from({ length: 90 }, (_, index) => Object.keys(SLOW)[index % 3])
        const pages = await Promise.all(
          codes.map((code) => html('/slow', { 'Accept-Language': code })),
        )
        expect(pages.map((each) => /<h2>([^<]*)/.exec(each)?.[1])).to.eql(
          codes.map((code) => SLOW[code]),
        )
      })

      it('hydrates with no warning, in one language, and follows a link', async () => {
        await open(server.origin, 'de-CH')
        expect(await page.textContent('p')).to.match(/^1['’]200 Plätze sind frei$/)
        await page.click('#slow')
        await shows(SLOW.de)
        const messages = fetched.filter((url) => url.includes('/t18n-') && url.endsWith('.json'))
        expect(messages).not.to.be.empty
        expect([messages.filter((url) => !url.endsWith('.de.json')), problems]).to.eql([[], []])
        await open(`${server.origin}/slow`, 'he')
        await shows(SLOW.he)
        expect(problems).to.eql([])
      })

      it('switches, and stays in that language', async () => {
        await open(server.origin, 'he')
        await hasLang('he', 'rtl')
        await page.getByText('Deutsch').click()
        await shows('1.200 Plätze sind frei')
        await hasLang('de', 'ltr')
        const response = await page.reload()
        await hydrated()
        expect(await response.text()).to.include('>Nachtzug</h1>')
        expect([await page.textContent('h1'), problems]).to.eql(['Nachtzug', []])
      })

      it('hydrates the page of a wrong address', async () => {
        await visit(`${server.origin}/no/such/page`, 'de')
        await page.waitForLoadState('networkidle')
        expect(problems.filter((text) => !/404|not found/i.test(text))).to.eql([])
      })

      if (name === 'sveltekit') {
        it("switches a prerendered page to the browser's language, or to a choice", async () => {
          expect(await html('/built', { Cookie: 'locale=he' })).to.include('Night train')
          await open(`${server.origin}/built`, 'de')
          await shows('Nachtzug')
          expect(await page.context().cookies()).to.eql([])
          await page.context().addCookies([{ name: 'locale', value: 'he', url: server.origin }])
          await page.reload()
          await hasLang('he', 'rtl')
          expect(problems).to.eql([])
        })
      }

      if (name === 'react-router') {
        it("translates a route's meta, into the head", async () => {
          expect(await html('/slow?locale=de')).to.match(/<title>Liege<\/title>.*<\/head>/s)
        })
      }

      if (name === 'astro') {
        it('builds a page for each language, whose island and script get only their messages', async () => {
          await open(`${server.origin}/de/`, 'en')
          await page.click('p')
          await shows('1.199 Plätze sind frei')
          await page.waitForSelector('body[title=Liege]')
          expect(problems).to.eql([])
          expect(textsIn(join(app, framework.assets)).join()).not.to.include('Nachtzug')
        })
      }

      if (name === 'nuxt') {
        it('prerenders a page in the language of its path, and follows a link to another', async () => {
          expect(await html('/he/train', { Cookie: 'locale=de' })).to.include('רכבת לילה')
          await open(`${server.origin}/he/train`, 'en')
          await page.click('a')
          await shows('Nachtzug')
          await hasLang('de', 'ltr')
          expect(problems).to.eql([])
        })

        it('keeps a shared page in the default language, and switches to a choice in the browser', async () => {
          for (const path of ['/kept', '/built']) {
            expect(await html(path, { Cookie: 'locale=he' })).to.include(SLOW.en)
            await open(server.origin, 'en')
            await page.getByText('Deutsch').click()
            await shows('Nachtzug')
            await page.goto(server.origin + path)
            await shows(SLOW.de)
            expect(problems, path).to.eql([])
          }
        })
      }

      describe('with its sources', () => {
        before(() => renameSync(join(app, 'away'), join(app, 'i18n')))

        if (framework.check) {
          it('passes its type check, which knows the keys', () => {
            const wrong = "import { t } from 't18n/client'\n// @ts-expect-error\nt.titel()\n"
            const folder = Object.keys(framework.files).find((file) => file.endsWith('menu.ts'))
            write(app, { [folder.replace('menu', 'wrong')]: wrong })
            sh(app, framework.check)
          })
        }

        if (process.env.T18N_DEV) {
          it('hydrates in development, and shows an edit on both sides', async () => {
            const dev = await serve(app, framework.dev)
            try {
              // The first visit may have Vite bundle the dependencies, and reload.
              await open(dev.origin, 'de')
              await shows('Nachtzug')
              await open(dev.origin, 'de')
              await shows('Nachtzug')
              expect(problems).to.eql([])
              const german = readFileSync(join(app, 'i18n/de.yml'), 'utf8')
              write(app, { 'i18n/de.yml': german.replace('Nachtzug', 'Schlafwagen') })
              await shows('Schlafwagen')
              const path = framework.api ? `${framework.api}?locale=de` : '/slow?locale=de'
              write(app, { 'i18n/de.yml': german.replace(/Plätze|Liege/g, 'Betten') })
              while (!(await (await dev.get(path)).text()).includes('Betten'))
                await page.waitForTimeout(200)
            } finally {
              await dev.stop()
              if (process.env.T18N_DEV === 'log') console.log(dev.log, problems)
            }
          })
        }
      })
    })
  }
})
