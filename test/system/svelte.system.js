// t18n/svelte in a Vite page, with the packed package, in Chromium.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { installedProject } from '../support/package.js'
import { files } from './components/svelte.js'

const LOOPBACK = { host: '127.0.0.1', port: 0 }
const fixture = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')

describe('t18n/svelte in a Vite page', () => {
  let browser
  let page
  let problems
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
  const htmlOf = async (selector) => (await page.innerHTML(selector)).replace(/<!--.*?-->/g, '')
  const paragraphs = () => Promise.all(['#runes', '#accept', '#legacy'].map(htmlOf))

  async function drivePage() {
    await shows('Nachtzug')
    expect(await paragraphs()).to.eql([
      'NACHTZUG 1,5 Menü',
      '<i>Ann</i>, akzeptiere die <a href="#terms">Bedingungen</a>',
      'Schlaf gut SCHLAF GUT 1,5 <b>Ein</b> Platz',
    ])
    await page.click('#accept a')
    expect(await page.inputValue('#note textarea')).to.equal('a < b')
    expect(await page.$eval('#note g', (g) => g instanceof SVGElement)).to.equal(true)
    await page.click('#en')
    await page.waitForSelector('main[lang=en]')
    expect(await paragraphs()).to.eql([
      'NIGHT TRAIN 1.5 Menu',
      'Accept the <a href="#terms">terms</a>, <i>Ann</i>',
      'Sleep well SLEEP WELL 1.5 <b>2</b> seats',
    ])
  }

  for (const tools of ['svelte', 'svelte-5.0']) {
    describe(`with the tools ${tools}`, () => {
      let root
      let vite
      let server
      const warnings = []
      const open = (path = '', { resolvedUrls } = server) => page.goto(resolvedUrls.local[0] + path)

      /** The plugin of Svelte 5.0 has no entry for `require` to find. */
      const load = (path) => import(pathToFileURL(join(root, 'node_modules', path)))

      async function config() {
        const { svelte } = await load('@sveltejs/vite-plugin-svelte/src/index.js')
        const t18n = createRequire(join(root, 'package.json'))('t18n/vite').default
        // Vite hides the circles in Svelte's own modules, and a busy machine causes the other.
        const onwarn = ({ code, message }) =>
          ['CIRCULAR_DEPENDENCY', 'PLUGIN_TIMINGS'].includes(code) || warnings.push(message)
        const input = ['index.html', 'context.html'].map((file) => join(root, file))
        const plugins = [t18n(), svelte({ configFile: false, onwarn })]
        return { root, plugins, logLevel: 'silent', build: { rollupOptions: { input, onwarn } } }
      }

      before(async () => {
        root = installedProject(files, { tools: [tools] })
        vite = await load('vite/dist/node/index.js')
        // Vite keeps the first mode that a process has used.
        process.env.NODE_ENV = 'production'
        await vite.build(await config())
        server = await vite.preview({ root, logLevel: 'silent', preview: LOOPBACK })
      })
      after(() => server?.close())

      it('builds with no warning, and without the message that nothing uses', () => {
        const assets = join(root, 'dist/assets')
        const all = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'))
        const has = (text) => all.some((each) => each.includes(text))
        expect([warnings, has('Nachtzug'), has('NEVER_SHOWN')]).to.eql([[], true, false])
      })

      it('waits for the language, and switches it in both modes with the state kept', async () => {
        let release
        const released = new Promise((resolve) => {
          release = resolve
        })
        await page.route('**/assets/*', async (route) => {
          const response = await route.fetch()
          if ((await response.text()).includes('Nachtzug')) await released
          return route.fulfill({ response })
        })
        await open()
        await shows('Loading')
        release()
        await drivePage()
        await page.click('#prop')
        await shows('Pociąg nocny')
        expect(problems).to.eql([])
      })

      it('takes the language from the context of mount, and remembers the choice', async () => {
        await open('context.html')
        await page.waitForSelector('html[lang=de]')
        await drivePage()
        await page.waitForSelector('html[lang=en]')
        await shows('Menu')
        await page.reload()
        await shows('Night train')
        expect(problems).to.eql([])
      })

      it('hydrates, and shows a YAML edit in place, with no warning in development', async () => {
        process.env.NODE_ENV = 'development'
        const dev = await vite.createServer({ ...(await config()), server: LOOPBACK })
        try {
          const { german } = await dev.ssrLoadModule('/server.js')
          writeFileSync(join(root, 'hydrate.html'), german(join(root, 'i18n')))
          await dev.listen()
          await open('hydrate.html', dev)
          await page.waitForFunction('window.isHydrated')
          await drivePage()
          await shows('Menu')
          writeFileSync(join(root, 'i18n/en.yml'), files['i18n/en.yml'].replace('Night', 'Day'))
          await shows('Day train')
          expect([await htmlOf('#legacy b'), problems]).to.eql(['2', []])
        } finally {
          await dev.close()
        }
      })
    })
  }

  it("checks a component's values and tags with svelte-check", () => {
    const compilerOptions = {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      skipLibCheck: true,
    }
    const typed = fixture('svelte/fixtures/Typed.svelte')
    const cwd = installedProject(
      {
        'tsconfig.json': JSON.stringify({ compilerOptions }),
        'messages.ts': fixture('react/fixtures/messages.ts'),
        'Typed.svelte': typed,
      },
      { tools: ['svelte'] },
    )
    const args = [
      'node_modules/svelte-check/bin/svelte-check',
      '--tsconfig',
      'tsconfig.json',
      '--output',
      'machine',
    ]
    const { stdout } = spawnSync('node', args, { cwd, encoding: 'utf8' })
    const found = Array.from(stdout.matchAll(/ ERROR "[^"]*" (\d+)/g), ([, line]) => Number(line))
    const wrong = typed.split('\n').flatMap((line, at) => (line.includes('wrong') ? at + 1 : []))
    expect([...new Set(found)], stdout).to.eql(wrong)
  })
})
