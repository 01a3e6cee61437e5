// Builds small applications with the plugin, and runs them in this process as a page would.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { t18n } from 't18n/vite'
import { build, createLogger } from 'vite'
import { createProject } from '../support/examples.js'

export const LOAD = "import { load, locales } from 'virtual:t18n/client'\n"

export function project(files) {
  const root = createProject()
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

export function configFor(root, options, log = []) {
  const keep = (line) => log.push(line)
  const customLogger = { ...createLogger('silent'), warn: keep, warnOnce: keep, error: keep }
  return { root, plugins: [t18n(options)], configFile: false, customLogger, logLevel: 'warn' }
}

/** Builds main.js. `texts` are the files of the build, and `log` is what Vite has warned of. */
export async function built(files, options, { plugins = [], ...settings } = {}) {
  const root = project(files)
  const log = []
  const config = configFor(root, options, log)
  const rollupOptions = {
    input: join(root, 'main.js'),
    preserveEntrySignatures: 'strict',
    output: { entryFileNames: 'assets/main.js' },
  }
  await build({
    ...config,
    plugins: [...config.plugins, ...plugins],
    build: { rollupOptions, modulePreload: false, ...settings },
  })
  const assets = join(root, 'dist/assets')
  const texts = Object.fromEntries(
    readdirSync(assets).map((name) => [name, readFileSync(join(assets, name), 'utf8')]),
  )
  const run = () => import(pathToFileURL(join(assets, 'main.js')))
  return { root, texts, log: log.join('\n'), run }
}

/** For the tests of a suite, `fetch` reads files. `gate(name)` may delay or replace an answer. */
export function fetchFromDisk() {
  const network = {}
  const original = globalThis.fetch
  beforeEach(() => {
    Object.assign(network, { fetched: [], gate: undefined })
    // Vite tells the window of an import that fails.
    globalThis.window = new EventTarget()
    globalThis.fetch = async (url) => {
      network.fetched.push(basename(url))
      return (await network.gate?.(basename(url))) ?? new Response(readFileSync(new URL(url)))
    }
  })
  afterEach(() => {
    globalThis.fetch = original
    delete globalThis.window
    // Each test is a new page.
    for (const key of Object.getOwnPropertySymbols(globalThis)) {
      if (key.description?.startsWith('t18n-')) delete globalThis[key]
    }
  })
  return network
}
