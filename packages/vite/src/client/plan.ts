// What a production build gives its pages, decided from all of its modules.
import { relative } from 'node:path'
import { bundlesOf, EVERYTHING } from '@t18n/build/client/bundles.js'
import { type Pruned, prune } from '@t18n/build/client/pruning.js'
import { addRegions } from '@t18n/build/client/regions.js'
import type { OpenCatalog } from '@t18n/build/compiler/open.js'
import type { Bundle } from '@t18n/core/bundle/format.js'
import type { Rollup } from 'vite'
import type { Source } from '../source.js'
import { scanApplication } from './application.js'
import type { Graph } from './graph.js'
import { isClient } from './ids.js'
import { type Evidence, trimFormats, unusedFunctions } from './trimming.js'

export interface Plan {
  catalog: OpenCatalog
  /** By locale, all that is kept. */
  bundles: Map<string, Bundle>
  /** The extras to pass in, as a bundle names them. */
  needs: Set<string>
  /** The functions to leave out of the client. */
  unused: Set<string>
  /** Whether a lazy chunk may have messages of its own. */
  isSplit: boolean
  /** Absent if everything is kept. `files` gives the scanner's name for a module's id. */
  pruned?: Pruned & { files: Map<string, string> }
}

/** Looks for each text once. */
function searchIn(texts: readonly string[]): (text: string) => boolean {
  const answers = new Map<string, boolean>()
  return (text) => {
    const answer = answers.get(text) ?? texts.some((each) => each.includes(text))
    answers.set(text, answer)
    return answer
  }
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
  const needs = new Set([...bundles.values()].flatMap((bundle) => bundle.needs ?? []))
  if (!pruned || pruned.needsFormats) needs.add('formats')
  const regions = new Map()
  for (const bundle of catalog.options.regional ? bundles.values() : []) addRegions(bundle, regions)
  const plan = { catalog, bundles, needs, pruned, unused: new Set<string>(), isSplit: false }
  if (!graph) return plan

  const modules = [...graph.values()]
  plan.isSplit = modules.some(({ hasLazyImports }) => hasLazyImports)
  const inCode = searchIn(modules.map(({ code }) => code))
  // The extras call the client in ways that no text shows.
  if (needs.size) return plan
  const messages = searchIn([...bundles.values()].map((bundle) => JSON.stringify(bundle.messages)))
  const evidence: Evidence = { inCode, inMessages: messages }
  for (const bundle of bundles.values()) trimFormats(bundle, evidence)
  // Whoever imports t18n directly may give the client any other bundle.
  const isShared = modules.some(({ imports }) => imports.some((id) => isOurs(id) && !isClient(id)))
  if (!isShared) plan.unused = unusedFunctions(evidence)
  return plan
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
