// The same Vite page in React and in Vue, with the packed package, in Chromium.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { I18n } from 't18n'
import { build, createServer, preview } from 'vite'
import { launchBrowser } from '../support/browser.js'
import { run } from '../support/commands.js'
import { installedProject } from '../support/package.js'
import { react, vue } from './components/pages.js'

const LOOPBACK = { host: '127.0.0.1', port: 0 }

const APPS = {
  'React 19': [react, { packages: ['react', 'react-dom', 'vite'] }],
  'React 18.0': [react, { tools: ['react18'], packages: ['vite'] }],
  'Vue 3.5': [vue, { tools: ['vue'] }],
  'Vue 3.4.0': [vue, { tools: ['vue-3.4'] }],
}

describe('components in a Vite page', () => {
  let browser
  let page
  let problems
  const mode = process.env.NODE_ENV
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())
  beforeEach(async () => {
    problems = []
    page = await browser.newPage({ locale: 'de-AT' })
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()))
  })
  afterEach(() => page.close())

  const shows = (text) => page.getByText(text, { exact: true }).waitFor()

  const htmlOf = async (selector) =>
    (await page.innerHTML(selector)).replace(/<!--.?-->/g, '').replace(/count: ?2;?/, 'count: 2;')

  async function drivePage() {
    await shows('Nachtzug')
    expect(await htmlOf('#accept')).to.equal(
      '<i>Ann</i>, akzeptiere die <a href="#terms">Bedingungen</a>',
    )
    expect(await htmlOf('#note')).to.equal(
      '<a href="/a" style="column-count: 2;"><em>Lies</em></a> <u>Bob</u><video controls=""></video>',
    )
    await page.click('#accept a')
    await shows('Schlaf gut')
    await page.click('#en')
    await shows('Sleep well')
    await shows('Read')
    expect(await page.textContent('nav')).to.equal(`[${await page.textContent('h1')}]`)
    expect(await htmlOf('#seats')).to.equal('<b>2</b> seats')
    expect(await page.innerText('[lang=en] #accept')).to.equal('Accept the terms, Ann')
  }

  /** Holds back the files that have a text. `asked` settles once one is, and `release` lets it go. */
  async function holdBack(text) {
    const gate = {}
    gate.asked = new Promise((onAsked) => {
      const released = new Promise((resolve) => {
        gate.release = resolve
      })
      gate.routed = page.route('**/assets/*', async (route) => {
        const response = await route.fetch()
        if ((await response.text()).includes(text)) {
          onAsked()
          if ((await released) === 'fail') return route.abort()
        }
        return route.fulfill({ response })
      })
    })
    await gate.routed
    return gate
  }

  for (const [name, [files, installs]] of Object.entries(APPS)) {
    describe(name, () => {
      let root
      let server
      const warnings = []
      const open = (path = '', { resolvedUrls } = server) => page.goto(resolvedUrls.local[0] + path)

      function config() {
        const require = createRequire(join(root, 'package.json'))
        const plugins = [require('t18n/vite').default()]
        if (files === vue) plugins.push(require('@vitejs/plugin-vue').default())
        // Every React library's 'use client' causes that one, and React's own plugin hides it.
        const onwarn = ({ code, message }) =>
          code === 'MODULE_LEVEL_DIRECTIVE' || warnings.push(message)
        return { root, plugins, logLevel: 'silent', build: { rollupOptions: { onwarn } } }
      }

      before(async () => {
        root = installedProject(files, installs)
        // Vite keeps the first mode that a process has used.
        process.env.NODE_ENV = 'production'
        await build(config())
        server = await preview({ root, logLevel: 'silent', preview: LOOPBACK })
      })
      after(async () => {
        await server?.close()
        if (mode === undefined) delete process.env.NODE_ENV
        else process.env.NODE_ENV = mode
      })

      it('builds with no warning, and without the message that nothing uses', () => {
        const assets = join(root, 'dist/assets')
        const all = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'))
        const has = (text) => all.some((each) => each.includes(text))
        expect([warnings, has('Nachtzug'), has('NEVER_SHOWN')]).to.eql([[], true, false])
      })

      it('waits, renders components in a message, and switches with its state kept', async () => {
        const { release } = await holdBack('Nachtzug')
        await open()
        await shows('Loading')
        release()
        await drivePage()
        await page.click('#prop')
        await shows('Pociąg nocny')
        expect(problems).to.eql([])
      })

      it('runs no script of JSON that passes for a node', async () => {
        await open()
        await shows('Nachtzug')
        await page.waitForLoadState('networkidle')
        for (const link of await page.$$('#forged a'))
          await link.evaluate((a) => a.protocol === 'javascript:' && a.click())
        expect(await page.$$('#forged :is(img, script, iframe)')).to.eql([])
        expect([await page.evaluate('window.ran'), problems]).to.eql([undefined, []])
      })

      it('lets the latest switch win', async () => {
        const { asked, release } = await holdBack('Night train')
        await open()
        await page.click('#en')
        await asked
        await page.click('#pl')
        await shows('Pociąg nocny')
        const late = page.waitForEvent('requestfinished')
        release()
        await late
        await page.click('#accept a')
        await shows('Sleep well')
        expect(await page.textContent('h1')).to.equal('Pociąg nocny')
      })

      it('keeps the language after a failure, and can try again', async () => {
        const { release } = await holdBack('Night train')
        release('fail')
        await open()
        await page.click('#en')
        await shows('failed')
        expect(await page.textContent('h1')).to.equal('Nachtzug')
        await page.unrouteAll()
        await page.click('#en')
        await shows('Night train')
      })

      it('shows a YAML edit in place, and hydrates, with no warning in development', async () => {
        process.env.NODE_ENV = 'development'
        const bundle = new I18n('de', join(root, 'i18n')).bundle()
        writeFileSync(join(root, 'bundle.json'), JSON.stringify(bundle))
        const dev = await createServer({ ...config(), server: LOOPBACK })
        try {
          await dev.listen()
          await open('', dev)
          await drivePage()
          writeFileSync(join(root, 'i18n/en.yml'), files['i18n/en.yml'].replace('Night', 'Day'))
          await shows('Day train')
          await shows('2 seats')

          await open('hydrate.html', dev)
          await page.waitForFunction(() =>
            /__react|__vnode/.test(Object.getOwnPropertyNames(document.querySelector('a') ?? {})),
          )
          await drivePage()
          expect(problems).to.eql([])
        } finally {
          await dev.close()
        }
      })
    })
  }

  it("checks a template's values and tags with vue-tsc", () => {
    const compilerOptions = {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      skipLibCheck: true,
    }
    const project = installedProject(
      {
        'tsconfig.json': JSON.stringify({ compilerOptions }),
        'messages.ts': readFileSync(new URL('../react/fixtures/messages.ts', import.meta.url)),
        'Typed.vue': readFileSync(new URL('../react/fixtures/Typed.vue', import.meta.url)),
      },
      { tools: ['vue'] },
    )
    expect(run(project, 'node', ['node_modules/vue-tsc/bin/vue-tsc.js', '--noEmit'])).to.equal('')
  })
})
