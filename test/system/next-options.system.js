// The options of t18n/next that examples/next leaves at their defaults.
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { build, deploy, hydrated, nextProject, serve, visitor } from './next/app.js'

const FILES = {
  'i18n/en.yml': 'hello: Hello %{n}\nouter: Outer\ninner: "%{name|title|shout}"',
  'i18n/de.yml': 'hello: Hallo %{n}\nouter: Außen',
  'proxy.js': "export { proxy } from 't18n/next/proxy'",
  'shout.js': "export const shout = (text) => text + '!'",
  't18n.config.js': `import { Filters } from 't18n'
    import { shout } from './shout.js'
    Filters.addPipe('shout', shout)
    export default { regional: true }`,
  'catalog.js': `import { Catalog } from 't18n'
    export default (loader, options) =>
      new Catalog(loader, { ...options, onMissing: ({ path }) => 'no ' + path })`,
  'options.js': `'use client'
    import { shout } from './shout.js'
    export const options = { pipes: { shout } }`,
  'client.js': `'use client'
    import { useRouter } from 'next/navigation'
    import { useLocalePath, usePathname } from 't18n/next/navigation'
    import { useI18n } from 't18n/react'
    export function Client() {
      const { t, setLocale } = useI18n()
      const text = [t.outer(), t.inner({ name: 'ann' }), usePathname(), useLocalePath()('/a', 'de')]
      return <button onClick={() => setLocale(['fr', 'de'])}>{text.join(' ')}</button>
    }
    export function Push() {
      const [router, localePath] = [useRouter(), useLocalePath()]
      return <b id="push" onClick={() => router.push(localePath('/about', 'en'))}>push</b>
    }`,
  'app/api/route.js': `import { getI18n } from 't18n/next'
    export const GET = async () => new Response((await getI18n()).t.hello({ n: 1 }))`,
}

const pages = (folder, up) => ({
  [`${folder}/layout.js`]: `import { getI18n, I18nProvider } from 't18n/next'
    import { options } from '${up}/options.js'
    ${folder.includes('[') ? "export { generateStaticParams } from 't18n/next'" : ''}
    export default async function Layout({ children }) {
      const { locale } = await getI18n()
      return <html lang={locale.code}><head><link rel="icon" href="data:," /></head><body>
        <I18nProvider messages={['outer']} options={options}>{children}</I18nProvider>
      </body></html>
    }`,
  [`${folder}/docs/[...rest]/page.js`]: `import { Client } from '../../${up}/client.js'
    import { Suspense } from 'react'
    import { I18nProvider } from 't18n/next'
    import { Link } from 't18n/next/navigation'
    export default function Page() {
      return <I18nProvider messages={['inner']}>
        <Link id="en" locale="en">English</Link>
        <Suspense><Client /></Suspense>
      </I18nProvider>
    }`,
  [`${folder}/about/page.js`]: `import { getI18n, I18nProvider } from 't18n/next'
    import { Link } from 't18n/next/navigation'
    import { Client, Push } from '../${up}/client.js'
    export default async function Page() {
      const { t, alternates } = await getI18n()
      return <>
        <h1>{t.hello({ n: 1234.5 })}</h1>
        <p>{t.inner({ name: 'bo' }) + ' ' + t.nope()}</p>
        <pre>{JSON.stringify(alternates('/about'))}</pre>
        <Link id="same" href={{ pathname: '/about', query: { a: 1 } }}>same</Link>
        <Link id="en" locale="en">English</Link>
        <I18nProvider messages={['inner']}><Client /></I18nProvider>
        <Push />
      </>
    }`,
})

const PATHS = { '/docs/[...rest]': { en: '/help/[...rest]', de: '/über/[...rest]' } }

const config = (next, options) => ({
  'next.config.js': `import { withT18n } from 't18n/next/config'
    export default withT18n(${JSON.stringify({ output: 'standalone', ...next })},
      ${JSON.stringify({ catalog: 'catalog.js', paths: PATHS, ...options })})`,
})

/** Builds and serves an application for the tests of a suite. */
function serving(files) {
  const site = {}
  before(async () => {
    const project = nextProject({ ...FILES, ...files })
    build(project, 'turbopack')
    Object.assign(site, await serve(deploy(project), '127.0.0.1'))
  })
  after(() => site.stop?.())
  return site
}

describe('the options of t18n/next', () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  /** Switches to German by `setLocale`, and back by a link. Gives what each page showed. */
  async function switchAndBack(url) {
    const { page, problems } = await visitor(browser, 'en')
    const seen = []
    const look = async (code) => {
      await page.waitForSelector(`html[lang=${code}]`)
      await hydrated(page, 'button')
      const { pathname, search } = new URL(page.url())
      seen.push(`${pathname}${search} ${await page.textContent('button')}`)
    }
    await page.goto(url)
    await look('en')
    await page.click('button')
    await look('de')
    await page.click('#en')
    await look('en')
    expect(problems).to.eql([])
    await page.close()
    return seen
  }

  /** The URLs of a translated page, in English, German and English again. */
  async function translatedUrls(url, inner = '/docs/a/b') {
    const seen = (await switchAndBack(url)).map((line) => decodeURI(line).split(' '))
    expect(seen.map((words) => words[3])).to.eql([inner, inner, inner])
    return seen.map(([path]) => path)
  }

  async function switchByRouter(url) {
    const { page, problems } = await visitor(browser, 'de')
    await page.goto(url)
    await hydrated(page, '#push')
    await page.click('#push')
    await page.waitForSelector('html[lang=en]')
    expect(page.url()).to.equal(url)
    await page.reload()
    expect(await page.getAttribute('html', 'lang'), 'the choice is stored').to.equal('en')
    expect(problems).to.eql([])
    await page.close()
  }

  describe("prefix: 'as-needed', with basePath, cacheComponents and another param", () => {
    const site = serving({
      ...pages('app/[lang]', '../..'),
      'app/[lang]/page.js': 'export default () => <h1>home</h1>',
      'app/[lang]/echo/[...rest]/route.js': `export async function GET({ nextUrl }, { params }) {
        const { lang, rest } = await params
        return new Response([lang, rest, nextUrl.search].join(' '))
      }`,
      ...config(
        { basePath: '/shop', cacheComponents: true },
        { prefix: 'as-needed', param: 'lang' },
      ),
    })

    it('serves the default locale without a prefix, from a static page', async () => {
      const response = await site.get('/shop/about', { 'accept-language': 'en' })
      const html = (await response.text()).replaceAll('&quot;', '"')
      expect(response.headers.get('x-nextjs-prerender')).to.include('1')
      expect(response.headers.get('cache-control')).to.include('private')
      expect(html).to.include('Hello 1,234.5').and.include('href="/shop/about?a=1"')
      expect(html).to.include(
        '{"canonical":"/shop/about","languages":{"de":"/shop/de/about","en":"/shop/about","x-default":"/shop/about"}}',
      )
    })

    it('serves the home page, and a path with escapes', async () => {
      expect(await (await site.get('/shop')).text()).to.include('<h1>home</h1>')
      expect(await (await site.get('/shop/echo/a%2Fb/%C5%BC?q=1')).text()).to.equal('en a/b,ż ?q=1')
    })

    it("has the config file's pipes and the application's own catalog", async () => {
      expect(await (await site.get('/shop/de/about')).text()).to.include('<p>Bo! no nope</p>')
    })

    it('takes a script for no choice of language', async () => {
      const headers = { 'accept-language': 'de', 'sec-fetch-dest': 'empty' }
      const response = await site.get('/shop/en/about', headers)
      expect([response.status, response.headers.get('set-cookie')]).to.eql([200, null])
    })

    it('detects the locale in a route handler', async () => {
      const headers = { 'accept-language': 'de', 'x-t18n-locale': 'nonsense' }
      expect(await (await site.get('/shop/api', headers)).text()).to.equal('Hallo 1')
    })

    it('switches between translated paths', async () => {
      expect(await translatedUrls(`${site.origin}/shop/docs/a/b?q=1`)).to.eql([
        '/shop/help/a/b?q=1',
        '/shop/de/über/a/b?q=1',
        '/shop/help/a/b?q=1',
      ])
    })

    it('switches both ways, with nested providers and their options', async () => {
      expect(await switchAndBack(`${site.origin}/shop/about?q=1`)).to.eql([
        '/shop/about?q=1 Outer Ann! /about /de/a',
        '/shop/de/about?q=1 Außen Ann! /about /de/a',
        '/shop/about?q=1 Outer Ann! /about /de/a',
      ])
    })
  })

  describe("prefix: 'never'", () => {
    const site = serving({ ...pages('app/[locale]', '../..'), ...config({}, { prefix: 'never' }) })

    it("serves each reader their locale's static page at one URL", async () => {
      const response = await site.get('/about', { 'accept-language': 'de' })
      expect(response.headers.get('x-nextjs-cache')).to.equal('HIT')
      expect(await response.text()).to.include('Hallo 1.234,5')
    })

    it('stores the locale of a link, and takes it off the URL', async () => {
      const { headers } = await site.get('/de/about?a=1')
      expect(headers.get('location')).to.equal('/about?a=1')
      expect(headers.get('set-cookie')).to.match(/^locale=de;/)
    })

    it('switches between translated paths', async () => {
      const urls = await translatedUrls(`${site.origin}/docs/a/b`)
      expect(urls).to.eql(['/help/a/b', '/über/a/b', '/help/a/b'])
    })

    it('serves a request that came by HTTPS', async () => {
      expect((await site.get('/about', { 'x-forwarded-proto': 'https' })).status).to.equal(200)
    })

    it('switches by router.push', () => switchByRouter(`${site.origin}/about`))
  })

  describe('domains, with basePath and trailingSlash', () => {
    const site = serving({
      ...pages('app/[locale]', '../..'),
      ...config(
        { basePath: '/shop', trailingSlash: true },
        { domains: { 'com.test': 'en', 'de.test': 'de' } },
      ),
    })

    it('keeps both in a redirect, a rewrite and the alternates', async () => {
      const { headers } = await site.getAt('com.test', '/shop/de/docs/a/?q=1')
      expect(headers.location).to.equal('https://de.test/shop/%C3%BCber/a/?q=1')
      expect((await site.getAt('de.test', '/shop/%C3%BCber/a/')).status).to.equal(200)
      const { body } = await site.getAt('de.test', '/shop/about/')
      expect(body).to.include('https://com.test/shop/about/').and.include('href="/shop/about/?a=1"')
    })

    it('serves each locale on a host that is not listed', async () => {
      expect(await translatedUrls(`${site.origin}/shop/docs/a/`, '/docs/a/')).to.eql([
        '/shop/en/help/a/',
        '/shop/de/über/a/',
        '/shop/en/help/a/',
      ])
    })
  })

  describe('param: false', () => {
    const site = serving({
      ...pages('app', '..'),
      'app/page.js': 'export default () => <h1>home</h1>',
      ...config({}, { param: false, domains: { 'de.test': ['de', 'en'] } }),
    })

    it('switches between translated paths, also of a page that is named like a file', async () => {
      const urls = await translatedUrls(`${site.origin}/docs/a/b`)
      expect(urls).to.eql(['/help/a/b', '/über/a/b', '/help/a/b'])
      const files = await translatedUrls(`${site.origin}/en/help/a.b`, '/docs/a.b')
      expect(files).to.eql(['/en/help/a.b', '/de/über/a.b', '/en/help/a.b'])
    })

    it("serves a host's second locale under its prefix, and route handlers in its first", async () => {
      const english = { 'accept-language': 'en' }
      expect((await site.getAt('de.test', '/en')).body).to.match(/lang="en".*<h1>home/)
      expect((await site.getAt('de.test', '/api', english)).body).to.equal('Hallo 1')
    })

    it("follows the reader's region", async () => {
      const html = await (await site.get('/about', { 'accept-language': 'de-CH' })).text()
      expect(html).to.include(`Hallo ${(1234.5).toLocaleString('de-CH').replace("'", '&#x27;')}`)
    })

    it('switches both ways at one URL', async () => {
      expect(await switchAndBack(`${site.origin}/about`)).to.eql([
        '/about Outer Ann! /about /de/a',
        '/about Außen Ann! /about /a',
        '/about Outer Ann! /about /de/a',
      ])
    })

    it('switches by router.push', () => switchByRouter(`${site.origin}/about`))
  })
})
