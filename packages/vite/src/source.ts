import { existsSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import { type CompiledCatalog, loadConfig } from '@t18n/build'
import { compileOpened } from '@t18n/build/compiler/catalog.js'
import { type OpenCatalog, openCatalog } from '@t18n/build/compiler/open.js'
import { catalogOptionsOf } from '@t18n/build/config/config.js'
import { type CatalogOptions, type Loader, type Places, T18nError } from '@t18n/core'
import type { FileLoaderOptions } from '@t18n/files'
import { Folder } from './folder.js'
import type { PluginOptions } from './options.js'

/** The translations of one Vite project, compiled on first use. */
export interface Source {
  /** What the config file and the options say of pruning. */
  pruning: { prune: boolean; keep: string[]; names?: string[] }
  /** Like `compiled`, the same result, or failure, until `forget` is called. */
  opened(): Promise<OpenCatalog>
  compiled(): Promise<CompiledCatalog>
  forget(): void
  /** The folders and files that it reads. */
  paths(): string[]
  /** Gives a function that stops. */
  watch(onChange: () => void): Promise<() => Promise<unknown>>
}

/** The absolute path of a folder. Vite's root need not be the project's: Nuxt's is `app/`. */
function folderAt(root: string, path: string): string {
  const file = resolve(root, path)
  if (isAbsolute(path) || existsSync(file)) return file
  const meant = [resolve(path), resolve(root, '..', path)].find((each) => existsSync(each))
  const remedy = meant
    ? `For ${meant}, write '${relative(root, meant).replaceAll('\\', '/')}'.`
    : 'Create the folder or correct the path.'
  const message = `The translations folder does not exist. A relative path starts at Vite's root, ${root}. ${remedy}`
  throw new T18nError('FOLDER_NOT_FOUND', message, { file })
}

export async function openSource(
  given: PluginOptions,
  root: string,
  onWarning: (warning: T18nError) => void,
): Promise<Source> {
  const settings = { ...(await loadConfig({ file: given.config, cwd: root })), ...given }
  const open = (places: Places, options?: FileLoaderOptions): Loader[] =>
    [places].flat().map((place) => {
      if (typeof place === 'string' && !place.startsWith('file:')) {
        return new Folder(folderAt(root, place), options)
      }
      return 'load' in Object(place) ? (place as Loader) : new Folder(place as URL, options)
    })

  const { dir = 'i18n', pattern, formats, syntax } = settings
  const places = open(dir, { pattern, formats, syntax })
  const extensions = open(settings.extensions ?? [])
  const loaders = [...places, ...extensions]
  const options: CatalogOptions = { ...catalogOptionsOf(settings), extensions, onWarning }

  let catalog: Promise<OpenCatalog> | undefined
  let result: Promise<CompiledCatalog> | undefined
  function opened(): Promise<OpenCatalog> {
    catalog ??= openCatalog(places, options)
    return catalog
  }
  const { prune = true, keep = [], names } = settings
  return {
    pruning: { prune, keep: [keep].flat(), names },
    opened,
    compiled() {
      result ??= opened().then(compileOpened)
      return result
    },
    forget() {
      catalog = undefined
      result = undefined
    },
    paths: () => loaders.flatMap((loader) => (loader instanceof Folder ? loader.paths : [])),
    async watch(onChange) {
      const stops = await Promise.all(loaders.map((loader) => loader.watch?.(onChange, onWarning)))
      return () => Promise.all(stops.map((stop) => stop?.()))
    },
  }
}
