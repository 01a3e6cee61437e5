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
  /** Keys and branches that a build keeps, though the code does not show that it uses them. */
  keep?: string | readonly string[]
  /** With false, `virtual:t18n/client` has every message, in one file for each locale. */
  prune?: boolean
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
  'keep',
  'prune',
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
  const given = Object.fromEntries(options.filter(([, value]) => value !== undefined))
  const { keep = [], prune = true } = given as PluginOptions
  if (typeof prune !== 'boolean') {
    throw new T18nError('INVALID_OPTION', 'The option "prune" must be true or false.')
  }
  if (![keep].flat().every((path) => typeof path === 'string')) {
    throw new T18nError(
      'INVALID_OPTION',
      "The option \"keep\" must be like ['errors', 'nav.home'].",
    )
  }
  return given
}
