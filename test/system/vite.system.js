// The Vite example in Chromium, and the real catalogs of $T18N_CORPUS in their compiled form.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { Catalog } from 't18n'
import { build, createServer, preview } from 'vite'
import { browser as runtime } from '../compile/support/browser-runtime.js'
import { launchBrowser } from '../support/browser.js'
import { createProject, root as repository } from '../support/examples.js'
import { folder } from '../support/folders.js'

const LOOPBACK = { host: '127.0.0.1', port: 0 }
const BROKEN = 'title: Nachtzug\nname: a: b\n'
const WITH_RUNTIME = `
  import loader from 'virtual:t18n'
  import { Catalog } from 't18n/runtime'
  const catalog = new Catalog(loader)
  const { t } = await catalog.load(navigator.languages)
  const render = () => { document.querySelector('#title').textContent = t.title() }
  document.querySelector('main').hidden = false
  render()
  catalog.watch(render)`

function copyExample() {
  const root = createProject()
  cpSync(join(repository, 'examples/vite'), root, { recursive: true })
  return { root, cacheDir: join(root, 'cache'), logLevel: 'silent' }
}

describe('the Vite example', () => {
  let browser
  let server
  let page
  let problems
  let fetched

  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())
  afterEach(async () => {
    await page?.close()
    await server?.close()
  })

  async function visit(locale) {
    problems = []
    fetched = []
    page = await browser.newPage({ locale })
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (line) => line.type() === 'error' && problems.push(line.text()))
    page.on('request', (request) => fetched.push(/\.(\w\w)\.json$/.exec(request.url())?.[1]))
    return page.goto(server.resolvedUrls.local[0])
  }

  const shows = (text) => page.getByText(text).waitFor()
  const chunks = () => fetched.filter(Boolean).sort()

  describe('built for production', () => {
    let config
    before(() => {
      config = copyExample()
      return build(config)
    })
    beforeEach(async () => {
      server = await preview({ ...config, preview: LOOPBACK })
    })

    it("runs under a strict CSP, and fetches only its reader's locale", async () => {
      const response = await visit('de-AT')
      expect(response.headers()['content-security-policy']).to.equal("default-src 'self'")
      await shows('Nachtzug nach Wien')
      await shows('In development, edit')
      expect(chunks()).to.eql(['de'])

      await page.getByRole('button', { name: 'polski' }).click()
      await shows('2 bilety')
      await page.locator('#count').fill('25')
      await shows('25 biletów')
      expect(chunks()).to.eql(['de', 'pl'])
      expect(problems).to.eql([])

      // The policy is in force, and a violation would have been seen.
      await Promise.all([
        page.waitForEvent('console'),
        page.addStyleTag({ content: 'p { color: red }' }).catch(() => {}),
      ])
      expect(problems.join()).to.contain('Content Security Policy')
    })

    it('keeps the last choice when an earlier one loads late', async () => {
      await visit('de')
      await shows('Nachtzug nach Wien')
      const held = new Promise((resolve) => page.route('**/*.pl.json', resolve))
      await page.getByRole('button', { name: 'polski' }).click()
      const route = await held
      await page.getByRole('button', { name: 'English' }).click()
      await shows('Night train to Vienna')
      await Promise.all([page.waitForEvent('requestfinished'), route.continue()])
      await page.evaluate(() => new Promise(requestAnimationFrame))
      expect(await page.locator('html').getAttribute('lang')).to.equal('en')
    })

    it("shows the server's HTML, with what is typed as text", async () => {
      await visit('en-US')
      const name = '<img src=x onerror=alert(1)> **'
      await page.locator('#name').fill(name)
      await shows('onerror')
      const { t } = new Catalog(join(config.root, 'i18n')).i18n('en')
      expect(await page.locator('#greeting').innerHTML()).to.equal(t.greeting.$html({ name }))
      expect(await page.locator('#greeting strong').textContent()).to.equal(name)
      expect(problems).to.eql([])
    })
  })

  describe('in development', () => {
    let config
    const write = (name, text) => writeFileSync(join(config.root, name), text)
    const overlay = () => page.locator('vite-error-overlay')
    const typed = () => page.locator('#name').inputValue()

    beforeEach(() => {
      config = copyExample()
    })
    async function start() {
      // A build of t18n itself, which is linked, would reload the page.
      const watch = { ignored: '**/packages/*/dist/**' }
      // As for an installed package, which Vite bundles ahead of time.
      const optimizeDeps = { include: ['t18n/client', 't18n/client/extras', 't18n/runtime'] }
      server = await createServer({ ...config, optimizeDeps, server: { ...LOOPBACK, watch } })
      // An edit that comes before the page's socket would never reach it.
      const connected = new Promise((resolve) => server.ws.on('connection', resolve))
      await server.listen()
      await Promise.all([visit('de'), connected])
    }
    async function startAndType() {
      await start()
      await shows('Nachtzug nach Wien')
      await page.locator('#name').fill('Kept')
    }

    it('shows an edit, a new file and a deleted one without a reload', async () => {
      await startAndType()
      for (const title of ['Erster Zug', 'Zweiter Zug']) {
        write('i18n/de.yml', `title: ${title}`)
        await shows(title)
      }
      write('i18n/fr.yml', 'title: Train de nuit')
      await page.getByRole('button', { name: 'français' }).click()
      await shows('Train de nuit')
      rmSync(join(config.root, 'i18n/fr.yml'))
      await shows('Night train to Vienna')
      write('i18n/fr.yml', 'title: Train de retour')
      await shows('Train de retour')
      expect([await typed(), problems]).to.eql(['Kept', []])
    })

    it('shows an edit through the runtime too', async () => {
      write('src/main.js', WITH_RUNTIME)
      await startAndType()
      write('i18n/de.yml', 'title: Neuer Zug')
      await shows('Neuer Zug')
      expect([await typed(), problems]).to.eql(['Kept', []])
    })

    it('reloads a page that does not watch its catalog', async () => {
      const main = readFileSync(join(config.root, 'src/main.js'), 'utf8')
      write('src/main.js', main.replace('load.watch?.', 'void '))
      await startAndType()
      write('i18n/de.yml', 'title: Neuer Zug')
      await shows('Neuer Zug')
      expect(await typed()).to.equal('Ann')
    })

    it('shows the file and line of a fault over the last good text, and recovers', async () => {
      await startAndType()
      write('i18n/de.yml', BROKEN)
      expect(await overlay().locator('.file').textContent()).to.contain('de.yml:2:')
      expect(await overlay().locator('.frame').textContent()).to.contain('2 | name: a: b')
      expect(await page.locator('#title').textContent()).to.equal('Nachtzug nach Wien')
      write('i18n/de.yml', 'title: Heiler Zug')
      await shows('Heiler Zug')
      expect(await overlay().count()).to.equal(0)
    })

    it('recovers from a file that was broken at the start', async () => {
      write('i18n/de.yml', BROKEN)
      await start()
      expect(await overlay().locator('.file').textContent()).to.contain('de.yml:2:')
      write('i18n/de.yml', 'title: Heiler Zug')
      await shows('Heiler Zug')
      expect(await overlay().count()).to.equal(0)
    })
  })
})

describe('real catalogs, compiled', () => {
  it("give the server's text and HTML in the browser runtime", async () => {
    const corpus = process.env.T18N_CORPUS
    expect(corpus, 'Set T18N_CORPUS to the folder of real catalogs').to.be.a('string')
    let compared = 0
    for (const name of readdirSync(corpus)) {
      const dir = join(corpus, name, 'i18n')
      if (!existsSync(dir)) continue
      const out = folder()
      const call = [join(repository, 'entries/bin.js'), 'compile', dir, '--out', out]
      const { status, stderr } = spawnSync(process.execPath, call, { cwd: out, encoding: 'utf8' })
      expect(status, stderr).to.equal(0)

      const { default: loader } = await import(pathToFileURL(join(out, 'index.js')))
      const compiled = new runtime.Catalog(loader, { onWarning() {} })
      const original = new Catalog(dir, { onWarning() {} })
      const rows = readFileSync(join(corpus, name, 'expected.jsonl'), 'utf8')
        .trim()
        .split('\n')
      for (const { locale, path, args, text } of rows.map((row) => JSON.parse(row))) {
        const message = (await compiled.load(locale)).t.$get(path)
        const html = original
          .i18n(locale)
          .t.$get(path)
          .$html(...args)
        expect([message(...args), message.$html(...args)], `${name} ${locale} ${path}`).to.eql([
          text,
          html,
        ])
        compared++
      }
      for (const locale of original.availableLocales) {
        const { t } = await compiled.load(locale.code)
        expect(t.$data(), `${name} ${locale}`).to.eql(original.i18n(locale).t.$data())
      }
    }
    expect(compared).to.be.above(0)
  })
})
