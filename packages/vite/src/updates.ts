import type { DevEnvironment, ViteDevServer } from 'vite'
import { CLIENT } from './client/ids.js'
import { toFailure } from './failure.js'
import { INDEX, isOurs } from './modules.js'
import type { Source } from './source.js'

/** The virtual modules that an application imports. */
const indexesOf = ({ moduleGraph }: DevEnvironment) =>
  [INDEX, CLIENT].flatMap((id) => moduleGraph.getModuleById(id) ?? [])

function invalidate(server: ViteDevServer): void {
  const time = Date.now()
  for (const { moduleGraph } of Object.values(server.environments)) {
    for (const [id, module] of moduleGraph.idToModuleMap) {
      // As a hot update, which gives the module a new URL that the browser has not cached.
      if (isOurs(id)) moduleGraph.invalidateModule(module, new Set(), time, true)
    }
  }
}

/** Astro keeps its middleware, and the catalog in it, until it hears that a file has changed. */
function touchImporters({ environments, watcher }: ViteDevServer): void {
  const files = Object.values(environments)
    .flatMap(({ moduleGraph }) => [...(moduleGraph.getModuleById(INDEX)?.importers ?? [])])
    .flatMap(({ file }) => file ?? [])
  for (const file of new Set(files)) watcher.emit('change', file)
}

/**
 * Compiles again after a change, and brings the result or the failure to open pages.
 *
 * @param isStuck Whether a page has failed to import a module, which only a reload mends.
 */
export async function update(
  server: ViteDevServer,
  source: Source,
  isStuck: () => boolean,
): Promise<void> {
  const { client } = server.environments
  source.forget()
  invalidate(server)
  try {
    const environments = Object.values(server.environments)
    const usesLoader = environments.some(({ moduleGraph }) => moduleGraph.getModuleById(INDEX))
    await (usesLoader ? source.compiled() : source.opened())
  } catch (error) {
    const err = toFailure(error)
    server.config.logger.error(`[t18n] ${err.message}`, { timestamp: true })
    client.hot.send({ type: 'error', err })
    return
  }

  const isAstro = server.config.plugins.some(({ name }) => name.startsWith('astro:'))
  if (isAstro) touchImporters(server)

  // A page that only the server translates has no module to update, and Astro's has only its islands.
  const reload = isStuck() || isAstro || !indexesOf(client).length
  for (const environment of Object.values(server.environments)) {
    if (reload && environment === client) continue
    for (const index of indexesOf(environment)) await environment.reloadModule(index)
  }
  if (reload) client.hot.send({ type: 'full-reload' })
}
