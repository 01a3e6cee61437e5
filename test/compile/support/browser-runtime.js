import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import {
  compileCatalog,
  importerTable,
  loaderFields,
  localeModule,
} from '../../../entries/internal.js'
import { root } from '../../support/examples.js'
import { folder } from '../../support/folders.js'

const outfile = join(folder(), 'runtime.mjs')
const entryPoints = [join(root, 'entries/runtime.js')]
buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'browser' })

/** `t18n/runtime` as a page has it: a copy with filters of its own, and nothing of the server's. */
export const browser = await import(pathToFileURL(outfile))

const urlOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`

/** The loader that `t18n compile` would write, made without files, and for places of any kind. */
export async function compiledLoader(places, options = {}) {
  const catalog = await compileCatalog(places, { onWarning() {}, ...options })
  const table = importerTable(catalog, (code) => urlOf(localeModule(catalog.locales.get(code))))
  const index = `const modules = ${table}\nexport default { ${loaderFields(catalog, 'modules')} }`
  return (await import(urlOf(index))).default
}

/** The browser's `t` for some places. */
export async function browserT(locales, places, options) {
  const catalog = new browser.Catalog(await compiledLoader(places, options), { onWarning() {} })
  return (await catalog.load(locales)).t
}
