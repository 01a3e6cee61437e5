import { stateOf } from '@t18n/core/catalog/catalog.js'
import type { CatalogOptions, Places } from '@t18n/core/catalog/options.js'
import { eventually } from '@t18n/core/catalog/waiting.js'
import type { Key } from '@t18n/core/readers/key.js'
import { Catalog } from '@t18n/files'
import { T18nError } from '@t18n/locales'

/** A catalog with every locale read. */
export interface OpenCatalog {
  options: CatalogOptions
  /** The top of the reader of each available locale, in the order in which the places name them. */
  roots: Map<string, Key>
  /** That of a reader who asks for no locale. */
  fallback: Key
}

export async function openCatalog(places: Places, options: CatalogOptions): Promise<OpenCatalog> {
  const state = stateOf(new Catalog(places, options))
  async function rootFor(locales: string[]): Promise<Key> {
    return (await eventually((waiting) => state.reader({ locales, formats: [] }, waiting))).root
  }

  const roots = new Map<string, Key>()
  for (const code of await eventually((waiting) => state.snapshot.available(waiting))) {
    roots.set(code, await rootFor([code]))
  }
  if (!roots.size) {
    const message = 'There are no translation files, such as en.yml. Correct the path or pattern.'
    throw new T18nError('NO_FILES', message)
  }
  return { options: state.options, roots, fallback: await rootFor([]) }
}
