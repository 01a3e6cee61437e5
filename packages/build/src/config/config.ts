import type { CatalogOptions } from '@t18n/core/catalog/options.js'
import type { FilterSwitches } from '@t18n/core/filters/pipeline.js'
import type { FileLoaderOptions } from '@t18n/files'
import type { ExtractSettings } from './extract.js'
import type { TranslateSettings } from './translate.js'

/** The default export of `t18n.config.js`. Paths start at that file's folder. */
export interface Config extends FileLoaderOptions {
  /** The translations folder, for when the command names none. */
  dir?: string
  /** The source language. By default, `'en'`. */
  defaultLocale?: string
  /** The same table that the application gives its catalog. Compiled catalogs carry it. */
  secondLanguages?: CatalogOptions['secondLanguages']
  /** As for the application's catalog. Compiled catalogs and bundles follow them. */
  regional?: CatalogOptions['regional']
  empty?: CatalogOptions['empty']
  syntax?: CatalogOptions['syntax']
  /** The same switches that the application gives its catalog. */
  filters?: FilterSwitches
  /** Folders of plug-ins' translations, below the application's. */
  extensions?: string | readonly string[]
  /** Folders, files or globs of the code that uses the translations. */
  src?: string | readonly string[]
  /** Names that stand for `t` in that code, besides `t` and `$t`. */
  names?: string | readonly string[]
  /** Keys and branches that pruning keeps, though the code does not show that it uses them. */
  keep?: string | readonly string[]
  /** What `t18n extract` takes for text, beyond its own rules. */
  extract?: ExtractSettings
  /** The lock file. By default, `t18n.lock` in the translations folder. */
  lock?: string
  /** The engine of `t18n translate`, and what it is told. */
  translate?: TranslateSettings
  /** By the code of a finding, its severity in `t18n check`. */
  rules?: Readonly<Record<string, 'error' | 'warning' | 'off'>>
  /** By the code of a finding, or `*` for all, keys to leave alone: `{ UNUSED_KEY: ['errors.*'] }`. */
  ignore?: Readonly<Record<string, string | readonly string[]>>
}

/** A config with absolute paths, and lists where it may have had single values. */
export interface ResolvedConfig extends Config {
  /** The file that it came from, if there is one. */
  file?: string
  extensions?: string[]
  src?: string[]
  names?: string[]
}

/** The settings that are options of a catalog. */
export function catalogOptionsOf(
  settings: Pick<CatalogOptions, Extract<keyof Config, keyof CatalogOptions>>,
): CatalogOptions {
  const { defaultLocale, secondLanguages, filters, extensions, regional, empty, syntax } = settings
  return { defaultLocale, secondLanguages, filters, extensions, regional, empty, syntax }
}
