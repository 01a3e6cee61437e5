// Writes the module ../client/generated.ts, which imports only the parts of the client that are needed.
import { basename } from 'node:path'
import { bundlesOf, EVERYTHING } from '@t18n/build/client/bundles.js'
import { ANY_CODE, chooseParts } from '@t18n/build/client/parts.js'
import { extrasModule, partsModule } from '@t18n/build/client/parts-module.js'
import { addRegions } from '@t18n/build/client/regions.js'
import type { OpenCatalog } from '@t18n/build/compiler/open.js'
import type { ResolvedConfig } from '@t18n/build/config/config.js'
import type { Bundle } from '@t18n/core/bundle/format.js'
import { pipes as ownPipes } from '@t18n/core/filters/extensions.js'
import type { T18nError } from '@t18n/locales'
import { readPaths } from '@t18n/web/routing/path-table.js'
import { readClientCode } from './client-code.js'
import { type LoaderContext, readCatalog, readConfig } from './project.js'

/** Stands for every extra, among the needs of a module. */
const ALL = 'all'

function extrasFor(needs: readonly string[]): string {
  if (!needs.includes(ALL)) return extrasModule(new Set(needs))
  const own = Array.from(ownPipes.keys(), (name) => `pipes.${name}`)
  const text = extrasModule(new Set(['formats', 'advanced', 'filters', ...own]))
  return `${text}extras.pipes = { ...extra.pipes, ...extras.pipes }\n`
}

/** All that the server may send, or undefined if the build cannot tell. */
function possibleBundles(catalog: OpenCatalog): Bundle[] | undefined {
  try {
    const bundles = [...bundlesOf(catalog, EVERYTHING).values()]
    const regions = new Map()
    for (const bundle of catalog.options.regional ? bundles : []) addRegions(bundle, regions)
    return bundles
  } catch (error) {
    // A message that no bundle can hold may well be for the server alone.
    if ((error as T18nError).code !== 'NOT_BUNDLEABLE') throw error
  }
}

const CHOSEN_CLIENT = `export const fromBundle = (bundle, options = {}) => part.openBundle(bundle, parts, options)\n`
const WHOLE_CLIENT = `export { fromBundle } from 't18n/client'\n`

/** Which messages a page is sent is known only when it renders, so their extras are a chunk apart. */
function lazyExtras({ resourcePath }: LoaderContext, needs: readonly string[]): string {
  if (!needs.length) return 'export const WithExtras = undefined\n'
  const query = new URLSearchParams({ need: needs.toSorted() })
  return `import dynamic from 'next/dynamic'
export const WithExtras = dynamic(() => import('./${basename(resourcePath)}?${query}'))\n`
}

/** In place of the module from which React's provider would import the whole client. */
export const BUNDLES_MODULE = `export { nest } from 't18n/client/parts'
export { fromBundle } from '../next/client/t18n-generated.js'\n`

function pathsCode(context: LoaderContext): string {
  const { paths } = context.getOptions()
  if (!paths) return 'export const paths = undefined\n'
  return `import { pathTranslator } from 't18n/next/paths'
export const paths = pathTranslator(${JSON.stringify(readPaths(paths))})\n`
}

/** With every part and extra, so that no edit changes it and a page keeps its state. */
export const wholeClientModule = (context: LoaderContext): string =>
  extrasFor([ALL]) + WHOLE_CLIENT + lazyExtras(context, []) + pathsCode(context)

async function chosenClient(context: LoaderContext, config: ResolvedConfig): Promise<string> {
  // The server's module reports the warnings.
  const catalog = await readCatalog(context, config, () => {})
  const { code, needsFormats } = await readClientCode(context, catalog, config.names)
  const ofCode = needsFormats ? ['formats'] : []
  // The application's own catalog may have any other messages.
  const bundles = context.getOptions().catalog ? undefined : possibleBundles(catalog)
  const chosen = bundles && chooseParts(bundles, code ?? ANY_CODE)
  const lazy = lazyExtras(context, chosen ? [...chosen.needs] : [ALL])
  if (!chosen || !code) return extrasFor(ofCode) + WHOLE_CLIENT + lazy
  return partsModule({ ...chosen, needs: new Set(ofCode) }) + CHOSEN_CLIENT + lazy
}

export async function clientModule(context: LoaderContext): Promise<string> {
  const config = await readConfig(context)
  if (context.resourceQuery) {
    const needs = new URLSearchParams(context.resourceQuery).getAll('need')
    return `${extrasFor(needs)}export default ({ render }) => render(extras)\n`
  }
  if (process.env.NODE_ENV === 'development') return wholeClientModule(context)
  return (await chosenClient(context, config)) + pathsCode(context)
}
