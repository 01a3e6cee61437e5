// What a production build gives its pages, decided from all of its modules.
import { relative } from 'node:path'
import { bundlesOf, EVERYTHING } from '@t18n/build/client/bundles.js'
import { trimLocale } from '@t18n/build/client/format-kinds.js'
import { knownCode } from '@t18n/build/client/known-code.js'
import {
  ANY_CODE,
  type ChosenParts,
  chooseParts,
  type KnownCode,
} from '@t18n/build/client/parts.js'
import { type Pruned, prune } from '@t18n/build/client/pruning.js'
import { addRegions } from '@t18n/build/client/regions.js'
import type { OpenCatalog } from '@t18n/build/compiler/open.js'
import type { Bundle } from '@t18n/core/bundle/format.js'
import { mapValues } from '@t18n/core/records.js'
import type { Rollup } from 'vite'
import type { Source } from '../source.js'
import { scanApplication } from './application.js'
import type { Graph } from './graph.js'

export interface Plan {
  catalog: OpenCatalog
  /** By locale, all that is kept. */
  bundles: Map<string, Bundle>
  /** What the page's client is made of. */
  parts: ChosenParts
  /** Whether a lazy chunk may have messages of its own. */
  isSplit: boolean
  /** Absent if everything is kept. `files` gives the scanner's name for a module's id. */
  pruned?: Pruned & { files: Map<string, string> }
}

function codeOf(graph: Graph, pruned: Pruned, isOurs: (id: string) => boolean): KnownCode {
  const modules = [...graph.values()]
  const imported = modules.flatMap(({ imports }) => imports)
  const hasLibraries = imported.every((id) => graph.has(id) || isOurs(id))
  const texts = modules.map(({ code }) => code)
  return knownCode(texts, pruned, hasLibraries)
}

/**
 * @param graph Undefined to keep everything.
 * @param isOurs Whether a module is t18n's own.
 */
export async function makePlan(
  context: Rollup.PluginContext,
  source: Source,
  graph: Graph | undefined,
  isOurs: (id: string) => boolean,
): Promise<Plan> {
  const catalog = await source.opened()
  const { keep, names } = source.pruning
  const app = graph && (await scanApplication(context, graph, isOurs, names))
  const pruned = app && { ...prune(catalog, app, keep), files: app.files }

  const bundles = bundlesOf(catalog, pruned?.paths ?? EVERYTHING)
  const regions = new Map()
  for (const bundle of catalog.options.regional ? bundles.values() : []) addRegions(bundle, regions)
  const code = graph && pruned ? codeOf(graph, pruned, isOurs) : ANY_CODE
  const parts = chooseParts([...bundles.values()], code)
  if (!pruned || pruned.needsFormats) parts.needs.add('formats')
  for (const bundle of bundles.values()) {
    bundle.locales = mapValues(bundle.locales, (locale) => trimLocale(locale, parts.formats))
  }
  const isSplit = [...(graph?.values() ?? [])].some(({ hasLazyImports }) => hasLazyImports)
  return { catalog, bundles, parts, pruned, isSplit }
}

/** One warning with every doubt, each at its place. */
export function describeDoubts({ pruned }: Plan, root: string): string | undefined {
  const lines = pruned?.doubts.map(
    ({ file, line, column, message }) =>
      `  ${relative(root, file.replace('\0', ''))}:${line}:${column}: ${message}`,
  )
  if (!lines?.length) return
  const advice = 'Name a branch in the option "keep" to accept that, or set "prune: false".'
  return [`The page may get more than it uses. ${advice}`, ...lines].join('\n')
}
