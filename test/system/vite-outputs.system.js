// Builds other than a page of ES modules, from the packed package, in Chromium: each output format,
// workers, and the manifest. On the oldest Vite, on the last with Rollup, and on the newest.
import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { installedProject } from '../support/package.js'

const LOAD = "import { load } from 'virtual:t18n/client'"
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json' }
const html = (script) => `<!doctype html><script type="module" src="/${script}"></script>`
const textsIn = (code) =>
  ['home', 'cart', 'job', 'unused'].map((key) => `${key}: ${code}-${key}`).join('\n')

const JOB = `${LOAD}
  const text = load('de').then(({ t }) => t.job(), String)
  self.onconnect = async ({ ports }) => ports[0].postMessage(await text)
  text.then((each) => self.postMessage?.(each))`
const LOADER_JOB = `import loader from 'virtual:t18n'
  loader.load('de').then(({ job }) => postMessage(job))`

const FILES = {
  'i18n/en.yml': textsIn('en'),
  'i18n/de.yml': textsIn('de'),
  'index.html': html('main.js'),
  'main.js': `${LOAD}
    window.result = load('de').then(async ({ t }) => [t.home(), (await import('./cart.js')).default(t)])`,
  'cart.js': 'export default (t) => t.cart()',

  'workers.html': html('workers.js'),
  'workers.js': `import Plain from './plain.js?worker'
    import Inline from './inline.js?worker&inline'
    import Shared from './shared.js?sharedworker'
    import SharedInline from './shared-inline.js?sharedworker&inline'
    import Loader from './loader.js?worker'
    import LoaderInline from './loader-inline.js?worker&inline'
    const byUrl = new Worker(new URL('./outer.js', import.meta.url), { type: 'module' })
    const workers = [Plain, Inline, Shared, Loader, LoaderInline].map((Kind) => new Kind())
    // Not every Chromium starts a shared worker from a data: URL, so a plain one runs that URL.
    window.SharedWorker = Worker
    workers.push(new SharedInline())
    window.result = Promise.all([byUrl, ...workers].map((worker) => new Promise((resolve) => {
      worker.onerror = ({ message }) => resolve(message)
      ;(worker.port ?? worker).onmessage = ({ data }) => resolve(data)
    })))`,
  'outer.js':
    "import Inner from './inner.js?worker'; new Inner().onmessage = ({ data }) => postMessage(data)",
  ...Object.fromEntries(
    ['plain', 'inline', 'shared', 'shared-inline', 'inner'].map((name) => [`${name}.js`, JOB]),
  ),
  'loader.js': LOADER_JOB,
  'loader-inline.js': LOADER_JOB,
  'library.js': "export { default } from './plain.js?worker'",

  'build.js': `import { t18n } from 't18n/vite'
    import { build } from 'vite'
    const { legacy, isRepeated, ...config } = JSON.parse(process.argv[2])
    if (isRepeated) config.worker.plugins = () => [t18n()]
    const more = legacy ? (await import('@vitejs/plugin-legacy')).default(legacy) : []
    await build({ ...config, logLevel: 'warn', plugins: [t18n(), more] })`,
}

describe('the outputs of Vite, packed', () => {
  let browser
  let server
  let dist
  /** By path, what the server gives in place of a file. */
  let pages
  let requests

  before(async () => {
    browser = await launchBrowser()
    server = createServer(({ url }, response) => {
      const file = join(dist, url.replace(/^\/app\//, ''))
      const body = pages[url] ?? (existsSync(file) ? readFileSync(file) : undefined)
      requests.push(url)
      response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(url)] ?? 'text/html' })
      response.end(body)
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  })
  after(async () => {
    await browser?.close()
    server?.close()
  })

  /** What a page has put in `window.result`. `body` is served at that path. */
  async function resultAt(path, body) {
    pages = { [path]: body }
    requests = []
    const page = await browser.newPage()
    try {
      const failed = new Promise((resolve) => page.on('pageerror', resolve))
      await page.goto(`http://127.0.0.1:${server.address().port}${path}`)
      const done = page.waitForFunction(() => window.result).then((result) => result.jsonValue())
      return await Promise.race([failed, done])
    } finally {
      await page.close()
    }
  }

  const read = (name) => readFileSync(join(dist, name), 'utf8')
  const assets = (pattern) => readdirSync(join(dist, 'assets')).filter((name) => pattern.test(name))
  const TEXTS = ['de-home', 'de-cart']

  for (const [version, tool] of [
    ['6.0.0', 'vite-6'],
    ['7', 'vite-7'],
    ['8', 'vite'],
  ]) {
    describe(`on Vite ${version}`, () => {
      let project
      before(() => {
        project = installedProject(FILES, { tools: [tool] })
        dist = join(project, 'dist')
      })

      /** Gives the warnings. */
      async function build(config) {
        const args = ['build.js', JSON.stringify({ base: '/app/', ...config })]
        return (await promisify(execFile)(process.execPath, args, { cwd: project })).stderr
      }
      const inFormat = (format) => ({
        modulePreload: false,
        rollupOptions: { output: { format, inlineDynamicImports: true } },
      })

      for (const format of ['iife', 'umd', 'cjs']) {
        it(`loads from ${format}, as a module at any path and as a classic script`, async () => {
          await build({ build: inFormat(format) })
          expect(await resultAt('/app/deep/route', read('index.html'))).to.eql(TEXTS)
          const classic = `<script src="/assets/${assets(/\.js$/)}"></script>`
          expect(await resultAt('/elsewhere/page', classic)).to.eql(TEXTS)
          expect(requests.join()).to.match(/,\/assets\/t18n-\w+\.de\.json/)
        })
      }

      it('loads from iife under a relative base', async () => {
        await build({ base: './', build: inFormat('iife') })
        expect(await resultAt('/app/index.html')).to.eql(TEXTS)
      })

      if (version !== '7') {
        it('loads from the legacy output, and from the modern one beside it', async () => {
          await build({ base: './', legacy: { targets: 'chrome 80', polyfills: false } })
          expect(await resultAt('/app/index.html')).to.eql(TEXTS)
          expect(requests.join()).not.to.contain('-legacy')
          const old = read('index.html')
            .replaceAll('type="module"', 'type="unknown"')
            .replaceAll(' nomodule', '')
          expect(await resultAt('/app/old.html', old)).to.eql(TEXTS)
          expect(requests.join()).to.contain('cart-legacy')
        })
      }

      for (const [format, base, isRepeated] of [
        ['iife', '/app/'],
        ['es', './'],
        ['iife', './', true],
      ]) {
        it(`loads in every kind of worker, as ${format} under ${base}${isRepeated ? ', with the plugin in worker.plugins too' : ''}`, async () => {
          const rollupOptions = { input: 'workers.html' }
          const log = await build({
            base,
            isRepeated,
            worker: { format },
            build: { rollupOptions },
          })
          expect(await resultAt('/app/workers.html')).to.eql(Array(7).fill('de-job'))
          expect(log).to.equal('')
          // A worker that is a file fetches one locale, and only what it uses.
          expect(requests.join())
            .to.match(/\.de\.json/)
            .and.not.to.match(/\.en\.json/)
          expect(
            assets(/^plain-|\.json$/)
              .map((name) => read(`assets/${name}`))
              .join(),
          ).not.to.match(/-(home|unused)/)
          expect(read(`assets/${assets(/^plain-/)}`)).not.to.contain('de-job')
        })
      }

      it("puts the messages into a library's worker", async () => {
        await build({
          build: { lib: { entry: 'library.js', formats: ['es'], fileName: 'library' } },
        })
        expect(read(`assets/${assets(/^plain-/)}`))
          .to.contain('de-job')
          .and.not.to.contain('unused')
        expect(assets(/\.json$/)).to.eql([])
      })

      it('lists each message file in the manifest, and not for a page to prefetch', async () => {
        await build({ build: { manifest: true } })
        const entries = Object.values(JSON.parse(read('.vite/manifest.json')))
        const files = assets(/\.json$/).map((name) => `assets/${name}`)
        expect(files).to.have.length(4)
        expect(entries.map(({ file }) => file)).to.include.members(files)
        expect(entries.flatMap((entry) => entry.assets ?? [])).to.eql([])
      })
    })
  }
})
