// What the modules that the loader writes are all made from.
import { resolve } from 'node:path'
import { type OpenCatalog, openCatalog } from '@t18n/build/compiler/open.js'
import { catalogOptionsOf, type ResolvedConfig } from '@t18n/build/config/config.js'
import { loadConfig } from '@t18n/build/config/loader.js'
import { CatalogFolder, FileLoader, type FileLoaderOptions } from '@t18n/files'
import type { LoaderOptions } from './config.js'

/** What webpack and Turbopack give a loader. */
export interface LoaderContext {
  rootContext: string
  resourcePath: string
  resourceQuery: string
  getOptions(): LoaderOptions
  addDependency(file: string): void
  addContextDependency(folder: string): void
  emitWarning(warning: Error): void
}

/** Runs the config file, which may add pipes, filters and locales. */
export async function readConfig(context: LoaderContext): Promise<ResolvedConfig> {
  const config = await loadConfig({ file: context.getOptions().config, cwd: context.rootContext })
  if (config.file) context.addDependency(config.file)
  return config
}

export function readCatalog(
  context: LoaderContext,
  config: ResolvedConfig,
  onWarning: (warning: Error) => void,
): Promise<OpenCatalog> {
  function open(path: string, options?: FileLoaderOptions): FileLoader {
    const folder = resolve(context.rootContext, path)
    // Before anything can fail, so that the edit which mends it is seen.
    context.addContextDependency(folder)
    for (const file of new CatalogFolder(folder, options).list()) context.addDependency(file.path)
    return new FileLoader(folder, options)
  }

  const options = { ...config, ...context.getOptions() }
  const { dir = 'i18n', pattern, formats } = options
  return openCatalog(open(dir, { pattern, formats }), {
    ...catalogOptionsOf(options),
    extensions: [options.extensions ?? []].flat().map((path) => open(path)),
    onWarning,
  })
}
