// What a German reader downloads: every script and message file that Chromium fetches from a
// production build by Vite, each gzipped.
import { gzipSync } from 'node:zlib'
import { inFreshProcess } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import { libraryNamed } from '../libraries/index.js'
import { buildPage, createCatalog, INPUT, sample, TIME, writePage } from '../work/application.js'
import { expectedText } from '../work/catalog.js'
import { FULL_DATE, PROCESS_ZONE } from '../work/inputs.js'

export const PAGES = [
  { title: '20 messages, 5 locales', used: 20, locales: 5 },
  { title: '20 messages, 30 locales', used: 20, locales: 30 },
  { title: '200 messages, 30 locales', used: 200, locales: 30 },
  { title: '20 messages, before a lazy route', used: 20, lazy: 20, locales: 5 },
]

function workOf(page, quick) {
  const catalog = createCatalog(quick ? 250 : 2000, quick ? 2 : page.locales)
  const lazy = page.lazy ? sample(catalog.messages, page.lazy, 3) : []
  return { ...catalog, used: sample(catalog.messages, page.used), lazy }
}

export async function build(name, folder, page, quick) {
  const library = libraryNamed(name)
  const work = workOf(page, quick)
  await library.page.prepare(folder, work)
  writePage(folder, library, work)
  await buildPage(folder, (await library.page.plugins?.()) ?? [])
}

const textsOf = (messages) => messages.map((message) => expectedText(message, 'de', INPUT))
const gzipped = (bodies) =>
  bodies.reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0)

async function visit(browser, name, root, { used, lazy }) {
  const { preview } = await import('vite')
  const address = { host: '127.0.0.1', port: 0 }
  const server = await preview({ root, configFile: false, logLevel: 'error', preview: address })
  const tab = await browser.newPage({ locale: 'de', timezoneId: PROCESS_ZONE })
  const fetched = []
  tab.on(
    'response',
    (response) => /\.js(on)?$/.test(response.url()) && fetched.push(response.body()),
  )

  /** Each view is drawn once, so a key that was missing for a moment would stay in the text. */
  async function expectNext(texts, before = '') {
    await tab.waitForFunction((old) => document.title && document.body.textContent !== old, before)
    const shown = await tab.evaluate(() => document.body.textContent)
    if (shown !== texts.join('|'))
      throw new Error(`${name} shows "${shown}", not "${texts.join('|')}".`)
    return shown
  }

  try {
    await tab.goto(server.resolvedUrls.local[0])
    const date = new Date(TIME).toLocaleString('de', { ...FULL_DATE, timeZone: PROCESS_ZONE })
    const home = await expectNext([...textsOf(used), date])
    const first = await Promise.all(fetched)
    if (!lazy.length) return { bytes: gzipped(first) }
    await tab.evaluate(() => document.body.click())
    await expectNext(textsOf(lazy), home)
    const plain = textsOf(lazy.filter(({ kind }) => kind === 'static'))
    const early = plain.filter((text) => first.some((body) => body.includes(text))).length
    const route = gzipped((await Promise.all(fetched)).slice(first.length))
    return { bytes: gzipped(first), route, early: (100 * early) / plain.length }
  } finally {
    await tab.close()
    await server.close()
  }
}

async function run({ workspace, libraries, quick }) {
  const entrants = libraries.filter(({ page }) => page)
  if (!entrants.length) return {}
  const { launchBrowser } = await import('../../test/support/browser.js')
  const browser = await launchBrowser()
  async function measure({ name }) {
    const figures = {}
    for (const [index, page] of (quick ? PAGES.slice(-1) : PAGES).entries()) {
      const folder = workspace.folder(`download-${name}-${index}`)
      await inFreshProcess(import.meta.url, 'build', name, folder, page, quick)
      const { bytes, route, early } = await visit(browser, name, folder, workOf(page, quick))
      figures[page.title] = bytes
      if (page.lazy) Object.assign(figures, { 'the route': route, '% of its texts early': early })
    }
    return figures
  }
  try {
    return await interleave(entrants, 1, measure)
  } finally {
    await browser.close()
  }
}

export default {
  name: 'download',
  title: 'Gzipped bytes for a page with a date and some of 2,000 messages',
  run,
}
