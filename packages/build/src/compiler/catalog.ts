import { stateOf } from '@t18n/core/catalog/catalog.js'
import type { CatalogOptions, Places } from '@t18n/core/catalog/options.js'
import { eventually } from '@t18n/core/catalog/waiting.js'
import { carriedSwitches } from '@t18n/core/compiled/switches.js'
import type { Key } from '@t18n/core/readers/key.js'
import type { Mapping } from '@t18n/core/source/tree.js'
import { Catalog } from '@t18n/files'
import { getLocale, T18nError } from '@t18n/locales'
import { localeTree } from './locale-tree.js'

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
  const state = stateOf(new Catalog(places, options))
  const roots = new Map<string, Key>()
  for (const code of await eventually((waiting) => state.snapshot.available(waiting))) {
    const wishes = { locales: [code], formats: [] }
    const reader = await eventually((waiting) => state.reader(wishes, waiting))
    roots.set(code, reader.root)
  }
  if (!roots.size) {
    const message = 'There are no translation files, such as en.yml. Correct the path or pattern.'
    throw new T18nError('NO_FILES', message)
  }

  const { defaultLocale = 'en', secondLanguages, filters, regional } = state.options
  const fallback = getLocale(defaultLocale)
  const locales = new Map<string, Mapping>()
  for (const code of roots.keys()) locales.set(code, localeTree(getLocale(code), roots, fallback))
  return {
    options: {
      defaultLocale: fallback.code,
      secondLanguages,
      regional,
      filters: carriedSwitches(filters),
    },
    locales,
  }
}
