// The ambient t of t18n/client in stores and a route guard, with the packed package, in Chromium.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { build, preview } from 'vite'
import { launchBrowser } from '../support/browser.js'
import { installedProject } from '../support/package.js'
import { files } from './components/stores.js'

describe('the ambient t in a Vite page', () => {
  let browser
  let page
  let problems
  const projects = {}
  const servers = []
  const mode = process.env.NODE_ENV
  before(async () => {
    browser = await launchBrowser()
    projects.newest = installedProject(files, { tools: ['stores'] })
    projects.react18 = installedProject(files, { tools: ['react18', 'stores'] })
  })
  after(async () => {
    await Promise.all([browser, ...servers].map((each) => each?.close()))
    if (mode === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = mode
  })
  beforeEach(async () => {
    problems = []
    page = await browser.newPage({ locale: 'de' })
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()))
  })
  afterEach(() => page.close())

  /** Builds one page, with pruning as it is by default, and gives all its scripts and messages. */
  async function buildPage(root, input, environment = 'production') {
    // Only React's development build runs StrictMode's checks.
    process.env.NODE_ENV = environment
    const require = createRequire(join(root, 'package.json'))
    await build({
      root,
      logLevel: 'silent',
      plugins: [require('t18n/vite').default(), require('@vitejs/plugin-vue').default()],
      resolve: { dedupe: ['react', 'react-dom', 'vue'] },
      build: { rollupOptions: { input: join(root, input) } },
    })
    const assets = join(root, 'dist/assets')
    return readdirSync(assets)
      .map((file) => readFileSync(join(assets, file), 'utf8'))
      .join('\n')
  }

  async function open(root, input, environment) {
    const built = await buildPage(root, input, environment)
    expect(['Artikel', 'NEVER_SHOWN'].map((text) => built.includes(text))).to.eql([true, false])
    const server = await preview({
      root,
      logLevel: 'silent',
      preview: { host: '127.0.0.1', port: 0 },
    })
    servers.push(server)
    await page.goto(server.resolvedUrls.local[0] + input)
  }

  const shows = (text) => page.getByText(text, { exact: true }).waitFor()
  const late = () => page.evaluate('late()')

  async function driveCart() {
    await shows('Ein Artikel 1,5')
    // This stands in an inner provider, which is Polish.
    await shows('Hilfe')
    expect(await page.evaluate('early')).to.include('Call setI18n, or render an I18nProvider')
    await page.click('#en')
    await shows('One item 1.5')
    await shows('Help')
    await page.click('#add')
    await shows('Added Tea')
    await shows('2 items 3')
  }

  it('serves a Pinia store and a guard of vue-router', async () => {
    await open(projects.newest, 'vue.html')
    await driveCart()
    expect(await page.title()).to.equal('Start: Ein Artikel 1,5')
    await page.click('a')
    await shows('…')
    expect([await page.title(), await late()]).to.eql(['Pay: 2 items 3', 'Goodbye'])
    // With the provider gone, what setI18n was given serves again.
    await page.evaluate('unmount()')
    expect([await late(), problems]).to.eql(['Tschüss', []])
  })

  for (const [project, environment] of [
    ['newest', 'production'],
    ['newest', 'development'],
    ['react18', 'development'],
  ]) {
    it(`serves a zustand store, with the ${environment} build of ${project === 'newest' ? 'the newest React' : 'React 18.0'}`, async () => {
      await open(projects[project], 'react.html', environment)
      await driveCart()
      expect([...new Set(await page.evaluate('seen'))]).to.eql(['de Hilfe', 'en Help'])
      await page.click('#wait')
      await shows('…')
      expect(await late()).to.equal('Goodbye')
      await page.evaluate('unmount()')
      expect([await late(), problems]).to.eql(['Goodbye', []])
    })
  }

  it('is not in a page that does not import it', async () => {
    const isIn = (built) => ['NO_I18N', 't18n.requestReader'].map((text) => built.includes(text))
    expect(isIn(await buildPage(projects.newest, 'plain.html'))).to.eql([false, false])
    expect(isIn(await buildPage(projects.newest, 'react.html'))).to.eql([true, true])
  })
})
