// The modules of a build, read while it is still under way: what `load` imports depends on them.
import { existsSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import type { Rollup } from 'vite'

export interface GraphModule {
  id: string
  /** After every plugin's transform. */
  code: string
  imports: readonly string[]
  hasLazyImports: boolean
}

export type Graph = Map<string, GraphModule>

/** Only a plugin that in turn waits for t18n's modules would keep the build still for so long. */
const PATIENCE = 30_000

/** What bundlers and the plugins of frameworks add, which the scanner has no need to follow. */
export const HELPER = /^\0(vite[/:]|rolldown[/:]|commonjsHelpers|plugin-vue:|@oxc-project)/

export const withoutQuery = (id: string): string => id.split('?', 1)[0] as string

function toModule({
  id,
  code,
  importedIds,
  dynamicallyImportedIds,
}: Rollup.ModuleInfo): GraphModule {
  const imports = [...importedIds, ...dynamicallyImportedIds]
  return { id, code: code ?? '', imports, hasLazyImports: dynamicallyImportedIds.length > 0 }
}

/** A graph with the modules that it lacks at the end of the build. Undefined if it lacks none. */
export function completed(
  context: Rollup.PluginContext,
  graph: Graph,
  isOurs: (id: string) => boolean,
): Graph | undefined {
  const late = [...context.getModuleIds()]
    .filter((id) => !graph.has(id) && !isOurs(id))
    .flatMap((id) => context.getModuleInfo(id) ?? [])
    .filter(({ id, code }) => code && !HELPER.test(id))
  if (!late.length) return
  return new Map([...graph, ...late.map((info) => [info.id, toModule(info)] as const)])
}

/**
 * Waits for every module that the entries lead to. Gives undefined if one fails, as the build then
 * does too, or if none comes for a long time.
 *
 * @param isOurs Whether a module may be waiting for this very answer.
 */
export async function readGraph(
  context: Rollup.PluginContext,
  entries: readonly string[],
  isOurs: (id: string) => boolean,
): Promise<Graph | undefined> {
  const graph: Graph = new Map()
  const seen = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  const stalled = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, PATIENCE)
  })

  async function isExternal(id: string, importer?: string): Promise<boolean> {
    const known = context.getModuleInfo(id) as { isExternal?: boolean } | null
    if (known?.isExternal !== undefined) return known.isExternal
    // Rolldown does not say, and must not be asked to load what is external.
    if (id[0] === '\0' || (isAbsolute(id) && id.includes('/node_modules/'))) return false
    const found = await context.resolve(id, importer).catch(() => null)
    return !!found?.external || (found?.id !== id && !existsSync(withoutQuery(id)))
  }

  async function visit(id: string, importer?: string): Promise<void> {
    if (seen.has(id)) return
    seen.add(id)
    if (isOurs(id) || (await isExternal(id, importer))) return
    const info = await context.load({ id, resolveDependencies: true })
    timer?.refresh()
    const module = toModule(info)
    graph.set(id, module)
    await Promise.all(module.imports.map((each) => visit(each, id)))
  }

  async function visitAll(): Promise<Graph> {
    const resolved = await Promise.all(
      entries.map((entry) => context.resolve(entry, undefined, { isEntry: true })),
    )
    let ids = resolved.flatMap((each) => (each && !each.external ? each.id : []))
    // Plugins may add entries of their own meanwhile.
    do {
      await Promise.all(ids.map((id) => visit(id)))
      ids = [...context.getModuleIds()].filter((id) => !seen.has(id))
    } while (ids.length)
    return graph
  }

  try {
    return await Promise.race([visitAll(), stalled])
  } catch {
    return undefined
  } finally {
    clearTimeout(timer)
  }
}
