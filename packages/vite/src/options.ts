import { type CatalogOptions, type Places, T18nError } from '@t18n/core'
import type { FileLoaderOptions } from '@t18n/files'

/** Each overrides the same setting of `t18n.config.js`. Paths start at Vite's `root`. */
export interface PluginOptions
  extends FileLoaderOptions,
    Pick<
      CatalogOptions,
      | 'defaultLocale'
      | 'secondLanguages'
      | 'filters'
      | 'extensions'
      | 'regional'
      | 'empty'
      | 'syntax'
    > {
  /** The translations folder, a loader, or several by priority. By default, `'i18n'`. */
  dir?: Places
  /** The config file. By default, `t18n.config.js` if there is one. */
  config?: string
}

const NAMES: readonly string[] = [
  'dir',
  'config',
  'pattern',
  'formats',
  'defaultLocale',
  'secondLanguages',
  'filters',
  'extensions',
  'regional',
  'empty',
  'syntax',
] satisfies (keyof PluginOptions)[]

function isPlaces(value: unknown): value is Places {
  return (
    typeof value !== 'object' ||
    Array.isArray(value) ||
    'href' in Object(value) ||
    'load' in Object(value)
  )
}

/** The options for either form of the call, without those that are undefined. */
export function toOptions(first?: Places | PluginOptions, second?: PluginOptions): PluginOptions {
  const options = Object.entries(isPlaces(first) ? { ...second, dir: first } : { ...first })
  for (const [name] of options) {
    if (NAMES.includes(name)) continue
    const message = `The plugin has no option "${name}". Use ${NAMES.join(', ')}.`
    throw new T18nError('INVALID_OPTION', message)
  }
  return Object.fromEntries(options.filter(([, value]) => value !== undefined))
}
