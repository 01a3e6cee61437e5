import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import type { Environment, Plugin, Rollup, UserConfig } from 'vite'
import { PageBuild } from './client/build.js'
import { CHOSEN, CLIENT, isClient, SPECIFIER } from './client/ids.js'
import { bundleModule, importingModule, wholeClientModule } from './client/modules.js'
import { BUNDLES_MODULE } from './client/providers.js'
import { scriptUrl } from './client/script-url.js'
import { toFailure } from './failure.js'
import { INDEX, isOurs, moduleText, wholeIndex } from './modules.js'
import type { PluginOptions } from './options.js'
import { openSource, type Source } from './source.js'
import { update } from './updates.js'
import { noteBuild, noteModule, standsAlone } from './workers.js'

const CLIENT_ENTRIES = ['t18n/client', 't18n/client/extras', 't18n/client/parts']

/** Vite's first scan does not look into virtual modules, and would reload the page on meeting their imports. */
function dependencyOptions({ root = '.', optimizeDeps }: UserConfig): UserConfig['optimizeDeps'] {
  let isInstalled = false
  try {
    const manifest = createRequire(join(resolve(root), 'index.js')).resolve('t18n/package.json')
    isInstalled = manifest.includes('node_modules') && !optimizeDeps?.exclude?.includes('t18n')
  } catch {
    // The import of t18n fails later, with a better message.
  }
  // A dependency may import the virtual module too.
  return { exclude: [SPECIFIER], include: isInstalled ? CLIENT_ENTRIES : [] }
}

/** A server has no download to save, and a library does not know the code that will use it. */
const buildsPages = ({ mode, config }: Environment): boolean =>
  mode === 'build' && config.consumer === 'client' && (config.isWorker || !config.build.lib)

/** What Rollup tells `resolveImportMeta`. */
interface MetaPlace {
  moduleId: string
  chunkId: string
  format: string
}

/** @param home Where the options' paths start, if not at Vite's root. */
export function createPlugin(options: PluginOptions, home?: string): Plugin {
  let source: Source
  let importFailed = false
  // By environment, since a restart sets up the new server before it closes the old one.
  const stops = new WeakMap<object, () => Promise<unknown>>()
  const builds = new WeakMap<object, PageBuild>()

  function takeImportFailure(): boolean {
    const failed = importFailed
    importFailed = false
    return failed
  }

  async function textOf(context: Rollup.PluginContext, id: string, hot: boolean): Promise<string> {
    const { environment } = context
    if (id === INDEX && environment.config.isWorker) {
      const isWhole = environment.config.worker.format !== 'es' || standsAlone(environment)
      if (isWhole) return wholeIndex(await source.compiled())
    }
    if (!isClient(id)) return moduleText(id, await source.compiled(), hot)
    const build = builds.get(environment)
    if (id === CHOSEN) return build ? build.chosen(context) : wholeClientModule(hot)
    const catalog = await source.opened()
    if (id !== CLIENT) return bundleModule(catalog, id.slice(CLIENT.length + 1))
    return build?.client(context, standsAlone(environment)) ?? importingModule(catalog, hot)
  }

  const plugin: Plugin = {
    name: 't18n',

    // A worker's build has plugins of its own. This one serves there too, as its state is by build.
    config: (config) => ({
      optimizeDeps: dependencyOptions(config),
      worker: { plugins: () => [plugin] },
    }),

    async configResolved({ root, logger, isWorker }) {
      if (isWorker && source) return
      source = await openSource(options, home ?? root, ({ message }) =>
        logger.warn(`[t18n] ${message}`),
      )
    },

    async configureServer(server) {
      if (server.config.server.watch === null) return
      const stop = await source.watch(() => update(server, source, takeImportFailure))
      stops.set(server.environments.client, stop)
    },

    buildStart({ input }) {
      const { environment } = this
      // `vite build --watch` comes here again after each change.
      if (environment.mode === 'build' && this.meta.watchMode) source.forget()
      const entries = Object.values(input ?? {})
      noteBuild(environment, entries)
      if (buildsPages(environment)) builds.set(environment, new PageBuild(source, entries))
    },

    resolveId: (specifier) => (isOurs(`\0${specifier}`) ? `\0${specifier}` : undefined),

    load: {
      // Vite builds a worker in its own `load`.
      order: 'pre',
      filter: { id: /virtual:t18n|t18n-bundles|[?&]inline\b/ },
      async handler(id) {
        const { mode, config } = this.environment
        if (mode === 'build') noteModule(this.environment, id)
        if (BUNDLES_MODULE.test(id)) return builds.get(this.environment)?.bundles(this)
        if (!isOurs(id)) return
        if (mode === 'build') for (const path of source.paths()) this.addWatchFile(path)
        const hot = mode === 'dev' && config.consumer === 'client'
        try {
          // A source map would only repeat the text.
          return { code: await textOf(this, id, hot), map: { mappings: '' } }
        } catch (cause) {
          importFailed ||= hot
          throw Object.assign(new Error('', { cause }), toFailure(cause))
        }
      },
    },

    // A hook that only Rollup has.
    ...{
      resolveImportMeta(this: Rollup.PluginContext, _: string, place: MetaPlace) {
        if (place.moduleId !== CLIENT) return
        return scriptUrl(place.format, place.chunkId, this.environment.config)
      },
    },

    async buildEnd(error) {
      if (!error) await builds.get(this.environment)?.finish(this, this.environment.config.root)
    },

    renderChunk(code, chunk, output, { chunks }) {
      return builds.get(this.environment)?.render(this, code, chunk, output, chunks)
    },

    generateBundle(output, bundle) {
      builds.get(this.environment)?.emit(this, output, bundle)
    },

    async closeBundle() {
      await stops.get(this.environment)?.()
    },
  }
  return plugin
}
