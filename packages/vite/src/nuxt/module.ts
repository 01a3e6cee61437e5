import { posix } from 'node:path'
import type { Rollup } from 'vite'
import { isOurs, moduleText } from '../modules.js'
import { toOptions } from '../options.js'
import { createPlugin } from '../plugin.js'
import { openSource, type Source } from '../source.js'
import type { NuxtOptions } from './options.js'
import { appPlugin, serverPlugin } from './runtime.js'

export type { NuxtOptions }

interface NitroConfig {
  plugins?: string[]
  virtual?: Record<string, unknown>
  rollupConfig?: { plugins?: unknown }
}

/** What is used of Nuxt. Its own types would need `@nuxt/kit` as a dependency. */
interface Nuxt {
  options: {
    rootDir: string
    buildDir: string
    plugins: unknown[]
    build: { templates: unknown[] }
    vite: { plugins?: unknown[] }
  }
  hook(name: 'nitro:config', use: (config: NitroConfig) => void): void
  hook(name: 'imports:sources', use: (sources: unknown[]) => void): void
  hook(name: 'prepare:types', use: (types: { references: unknown[] }) => void): void
}

const APP_PLUGIN = 't18n-plugin.mjs'
const SERVER_PLUGIN = 't18n-server-plugin.mjs'

/** `virtual:t18n` for Nitro, which is built apart from Vite. */
function catalogPlugin(source: Source): Rollup.Plugin {
  return {
    name: 't18n',
    buildStart: () => source.forget(),
    resolveId: (specifier) => (isOurs(`\0${specifier}`) ? `\0${specifier}` : undefined),
    async load(id) {
      if (!isOurs(id)) return
      for (const path of source.paths()) this.addWatchFile(path)
      return moduleText(id, await source.compiled(), false)
    },
  }
}

/** The module for Nuxt 4: `modules: ['t18n/nuxt']`, or `modules: [['t18n/nuxt', options]]`. */
export default async function t18nModule(
  given: NuxtOptions | undefined,
  nuxt: Nuxt,
): Promise<void> {
  const { order, name, timeZone, ...forPlugin } = given ?? {}
  const options = toOptions(forPlugin)
  const { rootDir, buildDir, plugins, build, vite } = nuxt.options
  // The Vite plugin reads the same files, and gives their warnings.
  const source = await openSource(options, rootDir, () => {})

  vite.plugins = [...(vite.plugins ?? []), createPlugin(options, rootDir)]
  const getContents = () => appPlugin({ name, timeZone })
  build.templates.push({ filename: APP_PLUGIN, getContents, write: true })
  const inBuildDir = (file: string) => posix.join(buildDir, file)
  plugins.unshift(inBuildDir(APP_PLUGIN))

  nuxt.hook('nitro:config', (config) => {
    // Nitro takes the name of a plugin for a path, also that of a virtual one.
    const id = inBuildDir(SERVER_PLUGIN)
    config.virtual = { ...config.virtual, [id]: serverPlugin({ order, name }) }
    config.plugins = [id, ...(config.plugins ?? [])]
    const { rollupConfig } = config
    const others = [rollupConfig?.plugins ?? []].flat()
    config.rollupConfig = { ...rollupConfig, plugins: [...others, catalogPlugin(source)] }
  })
  nuxt.hook('imports:sources', (sources) => {
    sources.push({ from: 't18n/vue', imports: ['useI18n'] })
  })
  nuxt.hook('prepare:types', ({ references }) => {
    references.push({ types: 't18n/vite' })
  })
}
