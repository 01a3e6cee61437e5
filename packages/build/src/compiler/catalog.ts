import type { CatalogOptions, Places } from '@t18n/core/catalog/options.js'
import { carriedSwitches } from '@t18n/core/compiled/switches.js'
import type { Mapping } from '@t18n/core/source/tree.js'
import { getLocale } from '@t18n/locales'
import { localeTree } from './locale-tree.js'
import { type OpenCatalog, openCatalog } from './open.js'

/** A catalog as plain data, which reads the same without folders, markup engines or base words. */
export interface CompiledCatalog {
  /** The defaults of a catalog that reads it. */
  options: Pick<CatalogOptions, 'defaultLocale' | 'secondLanguages' | 'regional' | 'filters'>
  /** One tree for each available locale, in the order in which the places name them. */
  locales: Map<string, Mapping>
}

/** Reads every locale as a server with the same places, options and filters would. */
export async function compileCatalog(
  places: Places,
  options: CatalogOptions = {},
): Promise<CompiledCatalog> {
  return compileOpened(await openCatalog(places, options))
}

export function compileOpened({ options, roots }: OpenCatalog): CompiledCatalog {
  const { secondLanguages, filters, regional } = options
  const locale = getLocale(options.defaultLocale ?? 'en')
  const locales = new Map<string, Mapping>()
  for (const code of roots.keys()) locales.set(code, localeTree(getLocale(code), roots, locale))
  return {
    options: {
      defaultLocale: locale.code,
      secondLanguages,
      regional,
      filters: carriedSwitches(filters),
    },
    locales,
  }
}
