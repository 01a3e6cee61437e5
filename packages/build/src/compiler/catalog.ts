import { Catalog, stores } from '@t18n/core/catalog/catalog.js'
import type { CatalogOptions, Places } from '@t18n/core/catalog/options.js'
import { eventually, type Store } from '@t18n/core/catalog/store.js'
import type { Mapping } from '@t18n/core/source/tree.js'
import type { Slot } from '@t18n/core/view/slot.js'
import { getLocale, T18nError } from '@t18n/locales'
import { localeTree } from './locale-tree.js'
import { carriedSwitches } from './switches.js'

/** A catalog as plain data, which reads the same without folders, markup engines or base words. */
export interface CompiledCatalog {
  /** The defaults of a catalog that reads it. */
  options: Pick<CatalogOptions, 'defaultLocale' | 'secondLanguages' | 'filters'>
  /** One tree for each available locale, in the order in which the places name them. */
  locales: Map<string, Mapping>
}

/** Reads every locale as a server with the same places, options and filters would. */
export async function compileCatalog(
  places: Places,
  options: CatalogOptions = {},
): Promise<CompiledCatalog> {
  const store = stores.get(new Catalog(places, options)) as Store
  const roots = new Map<string, Slot>()
  for (const code of await eventually((waiting) => store.available(waiting))) {
    const view = await eventually((waiting) => store.view([code], undefined, waiting))
    roots.set(code, view.root)
  }
  if (!roots.size) {
    const message = 'There are no translation files, such as en.yml. Correct the path or pattern.'
    throw new T18nError('NO_FILES', message)
  }

  const { defaultLocale = 'en', secondLanguages, filters } = store.options
  const fallback = getLocale(defaultLocale)
  const locales = new Map<string, Mapping>()
  for (const code of roots.keys()) locales.set(code, localeTree(getLocale(code), roots, fallback))
  return {
    options: { defaultLocale: fallback.code, secondLanguages, filters: carriedSwitches(filters) },
    locales,
  }
}
