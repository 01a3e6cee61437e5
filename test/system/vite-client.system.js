// `virtual:t18n/client` from the packed package, in Chromium under a strict CSP: on each Vite that
// it supports, and with Vue, Svelte and React.
import { spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { run } from '../support/commands.js'
import { installedProject } from '../support/package.js'

const VITE = 'node_modules/vite/bin/vite.js'
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json' }
const LOAD = "import { load } from 'virtual:t18n/client'"

const KEYS = 'home prop alias slot shared cart about unused'.split(' ')
const textsIn = (code) =>
  `${KEYS.map((key) => `${key}: ${code}-${key}`).join('\n')}
nav: { back: ${code}-back }
errors: { late: ${code}-late }
terms: ${code}-terms <b>%{.errors.late}</b>
names: '%{1|list}'`

const COMMON = {
  'i18n/en.yml': textsIn('en'),
  'i18n/de.yml': textsIn('de'),
  'i18n/pl.yml': textsIn('pl'),
  'index.html':
    '<!doctype html><link rel="icon" href="/app/icon.svg"><div id="app"></div><script type="module" src="./main.js"></script>',
}

const configWith = (imports = '', plugins = '') => `import { t18n } from 't18n/vite'\n${imports}
  export default { base: '/app/', build: { sourcemap: true }, plugins: [t18n(), ${plugins}] }`

const PLAIN = {
  'vite.config.js': configWith(),
  'state.js': 'export const state = {}',
  'main.js': `${LOAD}
    import { state } from './state.js'
    const views = [() => state.t.home() + ' ' + state.t.names(['a', 'b'])]
    const routes = { cart: () => import('./cart.js'), about: () => import('./about.js') }
    const render = () => { document.querySelector('#app').textContent = views.map((view) => view()).join(' ') }
    let wanted
    window.switchTo = async (asked) => {
      wanted = asked
      const { t } = await load(asked)
      if (wanted !== asked) return
      state.t = t
      render()
    }
    window.format = async (text) => (await load('de')).l(text, { dateStyle: 'long' })
    window.openRoute = async (name) => { views.push((await routes[name]()).default); render() }
    load.watch?.(() => window.switchTo(wanted))
    window.switchTo(navigator.languages)`,
  'shared.js': "import { state } from './state.js'; export const shared = () => state.t.shared()",
  'cart.js': `import { state } from './state.js'; import { shared } from './shared.js'
    window.atTopLevel = state.t.cart()
    export default () => state.t.cart() + ' ' + shared()`,
  'about.js': `import { state } from './state.js'; import { shared } from './shared.js'
    export default () => state.t.about() + ' ' + shared()`,
}

const VUE = {
  'vite.config.js': configWith("import vue from '@vitejs/plugin-vue'", 'vue()'),
  'main.js': `${LOAD}
    import { I18nProvider } from 't18n/vue'
    import { createApp, h } from 'vue'
    import App from './App.vue'
    createApp(() => h(I18nProvider, { load, locales: navigator.languages }, () => h(App))).mount('#app')`,
  'App.vue': `<script setup lang="ts">
    import { Trans, useI18n } from 't18n/vue'
    import { defineAsyncComponent, ref } from 'vue'
    import Child from './Child.vue'
    const { t, l, setLocale } = useI18n()
    const Cart = defineAsyncComponent(() => import('./Cart.vue'))
    const isOpen = ref(false)
    const code: string = location.hash.slice(1) || 'late'
    </script>
    <template>
      <p>{{ t.home() }} {{ t.errors[code]() }} {{ l(new Date(1e10), '%Y') }}</p>
      <Child :say="t.prop" :nav="t.nav" :t="t" />
      <Trans :of="t.terms" />
      <button id="open" @click="isOpen = true" /><button id="switch" @click="setLocale('pl')" />
      <Cart v-if="isOpen" />
    </template>`,
  'Child.vue': `<script setup>defineProps(['say', 'nav', 't'])</script>
    <template><p>{{ say() }} {{ nav.back() }} {{ t.alias() }}</p></template>`,
  'Cart.vue': `<script setup>import { useI18n } from 't18n/vue'; const { t: tr } = useI18n()</script>
    <template><p>{{ tr.cart() }}</p></template>`,
}

const SVELTE = {
  'vite.config.js': configWith("import { svelte } from '@sveltejs/vite-plugin-svelte'", 'svelte()'),
  'i18n.svelte.js': `${LOAD}
    export const i18n = $state({ t: undefined, l: undefined })
    export async function switchTo(asked) { const { t, l } = await load(asked); i18n.t = t; i18n.l = l }`,
  'main.js': `import { mount } from 'svelte'
    import App from './App.svelte'
    import { switchTo } from './i18n.svelte.js'
    switchTo(navigator.languages).then(() => mount(App, { target: document.querySelector('#app') }))`,
  'App.svelte': `<script lang="ts">
    import Child from './Child.svelte'
    import { i18n, switchTo } from './i18n.svelte.js'
    const t = $derived(i18n.t)
    let isOpen: boolean = $state(false)
    const code = location.hash.slice(1) || 'late'
    </script>
    <p>{t.home()} {t.errors[code]()} {i18n.l(new Date(1e10), '%Y')}</p>
    <Child say={t.prop} nav={t.nav} {t} />
    <p>{t.terms()}</p>
    <button id="open" aria-label="a" onclick={() => (isOpen = true)}></button>
    <button id="switch" aria-label="b" onclick={() => switchTo('pl')}></button>
    {#if isOpen}{#await import('./Cart.svelte') then { default: Cart }}<Cart />{/await}{/if}`,
  'Child.svelte':
    '<script>let { say, nav, t: tr } = $props()</script><p>{say()} {nav.back()} {tr.alias()}</p>',
  'Cart.svelte': "<script>import { i18n } from './i18n.svelte.js'</script><p>{i18n.t.cart()}</p>",
}

const REACT = {
  'vite.config.js': configWith(),
  'main.js': "import './App.jsx'",
  'App.jsx': `${LOAD}
    import { lazy, Suspense, useState } from 'react'
    import { createRoot } from 'react-dom/client'
    import { I18nProvider, Trans, useI18n } from 't18n/react'
    const Cart = lazy(() => import('./Cart.jsx'))
    const Child = ({ say, nav, tr }) => <p>{say()} {nav.back()} {tr.alias()}</p>
    function App() {
      const { t, l, setLocale } = useI18n()
      const [isOpen, setOpen] = useState(false)
      const code = location.hash.slice(1) || 'late'
      return <>
        <p>{t.home()} {t.errors[code]()} {l(new Date(1e10), '%Y')}</p>
        <Child say={t.prop} nav={t.nav} tr={t} />
        <Trans of={t.terms} />
        <button id="open" onClick={() => setOpen(true)} /><button id="switch" onClick={() => setLocale('pl')} />
        <Suspense>{isOpen && <Cart />}</Suspense>
      </>
    }
    createRoot(document.querySelector('#app')).render(
      <Suspense><I18nProvider load={load} locales={navigator.languages}><App /></I18nProvider></Suspense>)`,
  'Cart.jsx':
    "import { useI18n } from 't18n/react'; export default () => <p>{useI18n().t.cart()}</p>",
}

/** Serves a build under its base, with the strictest policy that a page with scripts can have. */
async function serve(project) {
  const server = createServer(({ url }, response) => {
    const file = join(project, 'dist', url.replace(/^\/app\//, '') || 'index.html')
    response.setHeader('Content-Security-Policy', "default-src 'self'")
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'image/svg+xml')
    response.end(existsSync(file) ? readFileSync(file) : '')
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return server
}

let browser
let page
let problems
let bodies

async function visit(url) {
  problems = []
  bodies = []
  page = await browser.newPage({ locale: 'de-AT' })
  page.setDefaultTimeout(20_000)
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (line) => line.type() === 'error' && problems.push(line.text()))
  page.on('response', (response) => bodies.push(response.text().catch(() => '')))
  // Notes every text that is ever on the page, however briefly.
  await page.addInitScript(() => {
    window.seen = []
    const note = () => window.seen.push(document.querySelector('#app')?.textContent)
    const all = { subtree: true, childList: true, characterData: true }
    new MutationObserver(note).observe(document, all)
  })
  await page.goto(url)
  await shows('de-home')
}

const shows = (text) => page.locator('#app', { hasText: text }).waitFor()
const shown = () => page.locator('#app').textContent()
const downloaded = async () => (await Promise.all(bodies)).join()
const flashes = () => page.evaluate(() => window.seen.filter((text) => text?.includes('[')))
const call = (name, value) =>
  page.evaluate(([name, value]) => window[name](value).catch((error) => `${error}`), [name, value])

/** Builds a project for the tests of a suite, each of which starts on its page. */
function building(files, installs) {
  const site = {}
  before(async () => {
    site.project = installedProject({ ...COMMON, ...files }, installs)
    run(site.project, process.execPath, [VITE, 'build'], { NODE_ENV: 'production' })
    site.server = await serve(site.project)
  })
  beforeEach(() => visit(`http://127.0.0.1:${site.server.address().port}/app/`))
  after(() => site.server?.close())
  return site
}

describe('virtual:t18n/client, packed', () => {
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())
  afterEach(() => page?.close())

  for (const [version, tool] of [
    [6, 'vite-6'],
    [7, 'vite-7'],
    [8, 'vite'],
  ]) {
    describe(`on Vite ${version}`, () => {
      const site = building(PLAIN, { tools: [tool] })

      it('brings a route its messages, and switches with two open', async () => {
        expect(await downloaded()).not.to.match(/de-(cart|about|shared|unused)|(en|pl)-home/)
        await call('openRoute', 'cart')
        expect(await page.evaluate(() => window.atTopLevel)).to.equal('de-cart')
        expect(await downloaded()).not.to.match(/de-about|(en|pl)-cart/)
        await call('openRoute', 'about')
        await call('switchTo', 'pl')
        expect(await shown()).to.equal('pl-home a i b pl-cart pl-shared pl-about pl-shared')
        expect([await flashes(), problems]).to.eql([[], []])
      })

      it("fetches a route's code while its messages are still on their way", async () => {
        const held = []
        await page.route('**/*.json', (route) => held.push(route))
        const code = page.waitForResponse('**/cart-*.js')
        const opening = call('openRoute', 'cart')
        await code
        expect(await page.evaluate(() => window.atTopLevel)).to.equal(undefined)
        await page.unroute('**/*.json')
        for (const route of held) await route.continue().catch(() => {})
        await opening
        expect(await shown()).to.contain('de-cart')
      })

      it('lets a switch overtake a slower one', async () => {
        const held = new Promise((resolve) => page.route('**/*.pl.json', resolve, { times: 1 }))
        const slow = call('switchTo', 'pl')
        const route = await held
        await call('switchTo', 'en')
        await call('openRoute', 'cart')
        await route.continue()
        await slow
        expect(await shown()).to.equal('en-home a and b en-cart en-shared')
        await call('switchTo', 'pl')
        expect([await shown(), await flashes()]).to.eql(['pl-home a i b pl-cart pl-shared', []])
      })

      it('keeps the old language when a file fails, and retries', async () => {
        await page.route('**/*.json', (route) => route.abort())
        const error =
          /^T18nError: Cannot load the messages at http.*\/app\/assets\/t18n-\w+\.\w\w\.json/
        expect(await call('switchTo', 'pl')).to.match(error)
        expect(await call('openRoute', 'cart')).to.match(error)
        expect(await shown()).to.equal('de-home a und b')
        await page.unroute('**/*.json')
        await call('openRoute', 'cart')
        await call('switchTo', 'pl')
        expect([await shown(), await flashes()]).to.eql(['pl-home a i b pl-cart pl-shared', []])
      })

      it('shows an edit in development, with no reload', async () => {
        const args = [VITE, '--host', '127.0.0.1', '--port', '0']
        const vite = spawn(process.execPath, args, {
          cwd: site.project,
          env: { ...process.env, NO_COLOR: '1' },
        })
        try {
          const url = await new Promise((resolve, reject) => {
            vite.stdout.on(
              'data',
              (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]),
            )
            vite.on('exit', () => reject(new Error('Vite has stopped.')))
          })
          await page.close()
          await visit(url)
          await call('openRoute', 'cart')
          writeFileSync(join(site.project, 'i18n/de.yml'), textsIn('neu'))
          await shows('neu-home a und b neu-cart')
          expect(await page.evaluate(() => window.atTopLevel)).to.equal('de-cart')

          // What a build could not format is shown, with a warning.
          const warning = page.waitForEvent('console', (line) => line.type() === 'warning')
          expect(await call('format', '2024-03-04T12:00')).to.equal('4. März 2024')
          expect((await warning).text()).to.contain('load(locales, { formats })')
        } finally {
          vite.kill()
        }
      })
    })
  }

  for (const [name, files, installs] of [
    ['Vue', VUE, { tools: ['vite'] }],
    ['Svelte', SVELTE, { tools: ['vite'] }],
    ['React', REACT, { tools: ['vite'], packages: ['react', 'react-dom'] }],
  ]) {
    describe(`with ${name}`, () => {
      const site = building(files, installs)

      it('keeps all that its components reach, and no more', async () => {
        const words = async () =>
          (await shown()).match(/\w\w-[a-z]+?(?=\W|$|\w\w-)|\d{4}/g).join(' ')
        const home = 'de-home de-late 1970 de-prop de-back de-alias de-terms de-late'
        expect(await words()).to.equal(home)
        expect(await downloaded()).not.to.contain('de-cart')
        await page.locator('#open').dispatchEvent('click')
        await shows('de-cart')
        await page.locator('#switch').dispatchEvent('click')
        await shows('pl-cart')
        expect(await words()).to.equal(`${home} de-cart`.replaceAll('de-', 'pl-'))
        expect([await flashes(), problems]).to.eql([[], []])

        const assets = join(site.project, 'dist/assets')
        const all = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'))
        expect(all.join()).not.to.contain('de-unused')
      })
    })
  }
})
