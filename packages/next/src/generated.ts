// This is built as a module of its own, whose text the bundler replaces: see build/loader.ts.
import type { Catalog } from '@t18n/core/catalog/catalog.js'
import type { CatalogOptions } from '@t18n/core/catalog/options.js'
import type { Loader } from '@t18n/core/loaders/loader.js'
import { fail } from '@t18n/locales/fail.js'
import type { Settings } from './settings.js'

export const settings: Settings = fail(
  'INVALID_CONFIG',
  "t18n/next has no catalog. In next.config, export withT18n(config), from 't18n/next/config'. " +
    "For tests, add 't18n/next/vitest' or 't18n/next/jest' to the runner's config.",
)

/** The sources of regular expressions, for the paths of the routes that have no locale. */
export const outsideRoutes: readonly string[] = []

/** The compiled translations. */
export const loader = {} as Loader

/** The default export of the module that the option `catalog` names. */
export const createCatalog = undefined as
  | ((loader: Loader, options: CatalogOptions) => Catalog)
  | undefined
