// A production build of a page with 200 of 2,000 messages in 30 locales, in a fresh process.
// The time includes the import of Vite and of the plugin, as that of `vite build` does.
import { readdirSync } from 'node:fs'
import { inFreshProcess } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import library from '../libraries/t18n-client.js'
import { buildPage, createCatalog, sample, writePage } from '../work/application.js'
import { read } from '../work/files.js'

/** Stands in for the plugin, so that the same code builds. */
const EMPTY = {
  name: 'empty',
  resolveId: (id) => (id === 'virtual:t18n/client' ? '\0empty' : undefined),
  load: (id) => (id === '\0empty' ? 'export const load = globalThis.load' : undefined),
}

const WORK = {
  't18n-client': async (folder) => buildPage(folder, await library.page.plugins()),
  'without the plugin': (folder) => buildPage(folder, [EMPTY]),
  async 'bare yaml parse'(folder) {
    const { parse } = await import('yaml')
    for (const name of readdirSync(`${folder}/i18n`)) parse(read(folder, `i18n/${name}`))
  },
}

export async function time(name, folder) {
  const start = performance.now()
  await WORK[name](folder)
  return { ms: performance.now() - start }
}

async function run({ workspace, libraries, quick }) {
  if (!libraries.includes(library)) return {}
  const folder = workspace.folder('build-time')
  const catalog = createCatalog(quick ? 250 : 2000, quick ? 2 : 30)
  await library.page.prepare(folder, catalog)
  writePage(folder, library, { ...catalog, used: sample(catalog.messages, 200) })
  const entrants = Object.keys(WORK).map((name) => ({ name }))
  return interleave(entrants, quick ? 1 : 3, ({ name }) =>
    inFreshProcess(import.meta.url, 'time', name, folder),
  )
}

export default { name: 'build-time', title: 'A production build with 30 locales', run }
