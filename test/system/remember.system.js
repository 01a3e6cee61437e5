// The props `remember` and `onLocale` in Chromium, with development builds, which warn of a mismatch.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect } from 'chai'
import { build } from 'esbuild'
import { Catalog, MemoryLoader } from 't18n'
import { launchBrowser } from '../support/browser.js'
import { root } from '../support/examples.js'
import { installTools } from '../support/package.js'

const catalog = new Catalog(
  new MemoryLoader({ en: { title: 'Train' }, de: { title: 'Zug' }, he: { title: 'רכבת' } }),
)
const BUNDLES = Object.fromEntries(
  ['en', 'de', 'he'].map((code) => [code, catalog.i18n(code).bundle()]),
)

/** The query says where the choice is kept, and what a server has rendered the page from, if one has. */
const SHARED = `import { fromBundle, inCookie, inStorage, setHtmlLang } from 't18n/client'
  const bundles = ${JSON.stringify(BUNDLES)}
  async function load(locales) {
    const code = [locales].flat().map((each) => each.slice(0, 2)).find((each) => each in bundles)
    return fromBundle(bundles[code ?? 'en'])
  }
  const query = new URLSearchParams(location.search)
  const rendered = query.get('rendered')
  const props = {
    load,
    locales: 'en',
    bundle: rendered === 'bundle' ? bundles.en : undefined,
    remember: query.has('cookie') ? inCookie() : inStorage(),
    onLocale: setHtmlLang,
  }
  const element = document.getElementById('app')`

const REACT = `${SHARED}
  import { createElement as h, StrictMode, useEffect } from 'react'
  import { createRoot, hydrateRoot } from 'react-dom/client'
  import { I18nProvider, useI18n } from 't18n/react'
  function Page() {
    const { t, setLocale } = useI18n()
    useEffect(() => void (window.setLocale = setLocale))
    return h('h1', null, t.title())
  }
  const appOf = (more) => h(StrictMode, null, h(I18nProvider, { ...props, ...more }, h(Page)))
  if (rendered) element.innerHTML = '<h1>Train</h1>'
  const tree = rendered ? hydrateRoot(element, appOf()) : createRoot(element)
  if (!rendered) tree.render(appOf())
  window.openDialog = () => createRoot(document.body.appendChild(document.createElement('aside'))).render(h(Page))
  window.ask = (locales) => tree.render(appOf({ locales }))`

const vue = (start) => `${SHARED}
  import { createApp, createSSRApp, h, onMounted, ref } from 'vue'
  import { createI18n, I18nProvider, useI18n } from 't18n/vue'
  const Page = {
    setup() {
      const { t, setLocale } = useI18n()
      onMounted(() => { window.setLocale = setLocale })
      return () => h('h1', t.title())
    },
  }
  const create = rendered ? createSSRApp : createApp
  ${start}`

const VUE_PROVIDER = vue(`const locales = ref('en')
  window.ask = (code) => { locales.value = code }
  if (rendered) element.innerHTML = '<!--[--><h1>Train</h1><!--]-->'
  create(() => h(I18nProvider, { ...props, locales: locales.value }, () => h(Page))).mount(element)`)

const VUE_PLUGIN = vue(`if (rendered) element.innerHTML = '<h1>Train</h1>'
  create(Page).use(await createI18n(props)).mount(element)
  window.openDialog = () => void createApp(Page).mount(document.body.appendChild(document.createElement('aside')))
  window.useI18n = useI18n`)

const APPS = {
  'React 19': [REACT],
  'React 18.0': [REACT, 'react18', ['react', 'react-dom']],
  "Vue 3.5's provider": [VUE_PROVIDER],
  "Vue 3.4.0's provider": [VUE_PROVIDER, 'vue-3.4', ['vue']],
  "Vue 3.5's plugin": [VUE_PLUGIN],
  "Vue 3.4.0's plugin": [VUE_PLUGIN, 'vue-3.4', ['vue']],
}

async function scriptOf(contents, tools, packages = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    alias: Object.fromEntries(packages.map((name) => [name, join(installTools(tools), name)])),
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0].text
}

describe("a reader's choice", () => {
  let browser
  let page
  let problems
  let script
  const server = createServer(({ url }, response) => {
    const isScript = url === '/main.js'
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    const html =
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>'
    response.end(isScript ? script : html)
  })
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    browser = await launchBrowser()
  })
  after(async () => {
    await browser?.close()
    server.close()
  })
  beforeEach(async () => {
    problems = []
    page = await browser.newPage()
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()))
  })
  afterEach(async () => {
    await page.close()
    expect(problems).to.eql([])
  })

  async function open(query = '') {
    await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`)
    await page.waitForFunction('window.setLocale')
  }
  const choose = (codes) => page.evaluate((given) => window.setLocale(given), codes)
  const shows = (text, lang, dir = 'ltr') =>
    page.waitForSelector(`html[lang=${lang}][dir=${dir}] h1:text-is("${text}")`)
  const stored = () => page.evaluate('localStorage.locale')

  for (const [name, app] of Object.entries(APPS)) {
    describe(`in ${name}`, () => {
      const isPlugin = app[0] === VUE_PLUGIN
      before(async () => {
        script = await scriptOf(...app)
      })

      it('is stored with its region, starts the next visit, and follows hydration', async () => {
        await open()
        await shows('Train', 'en')
        if (!isPlugin) {
          await page.evaluate('ask("de")')
          await shows('Zug', 'de')
        }
        expect(await stored(), "only the reader's own choice").to.equal(undefined)
        await choose(['fi', 'he-IL'])
        await shows('רכבת', 'he', 'rtl')
        expect(await stored()).to.equal('he-IL')
        await open()
        expect(await page.textContent('h1')).to.equal('רכבת')
        if (isPlugin) expect(await page.evaluate('useI18n().t.title()')).to.equal('רכבת')
        if (app[0] !== VUE_PROVIDER) {
          await page.evaluate('openDialog()')
          expect(await page.textContent('aside h1'), 'a root of its own').to.equal('רכבת')
        }
        for (const source of isPlugin ? ['bundle'] : ['bundle', 'load']) {
          await open(`rendered=${source}`)
          await shows('רכבת', 'he', 'rtl')
        }
      })

      it('is kept in the cookie, which does not overrule a server', async () => {
        await open('cookie')
        await choose('de')
        const [cookie] = await page.context().cookies()
        expect(cookie).to.include({ name: 'locale', value: 'de', path: '/', sameSite: 'Lax' })
        await open('cookie')
        expect(await page.textContent('h1')).to.equal('Zug')
        await open('cookie&rendered=bundle')
        await page.waitForTimeout(100)
        await shows('Train', 'en')
      })

      it('lasts for the page where the browser blocks storage', async () => {
        await page.addInitScript(() => {
          const refuse = () => {
            throw new DOMException('Blocked', 'SecurityError')
          }
          Object.defineProperty(window, 'localStorage', { get: refuse })
          Object.defineProperty(document, 'cookie', { get: refuse, set: refuse })
        })
        for (const query of ['', 'cookie']) {
          await open(query)
          await choose('de')
          await shows('Zug', 'de')
        }
      })
    })
  }
})
