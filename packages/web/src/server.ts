import type { CatalogOptions, Catalog as CatalogType, Places } from '@t18n/core'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { Catalog } from '@t18n/files/catalog.js'
import { Readers } from './catalog/readers.js'
import { type ZoneReader, zoneReaderOf } from './detection/time-zone.js'
import { checkOptions, SERVER_RULES } from './options/rules.js'
import { createSettings, type Settings } from './options/settings.js'
import type { ServerOptions } from './options/types.js'

/** What all requests to one middleware or handler share. */
export interface Server {
  settings: Settings
  readers: Readers
  timeZone?: ZoneReader
  ambient: boolean
}

function openCatalog(places: Places | CatalogType, options: CatalogOptions): CatalogType {
  if (!(places instanceof Catalog)) return new Catalog(places as Places, options)
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) invalidOption(`Give the option "${name}" to the Catalog itself.`)
  }
  return places
}

/** @param caller The public function's name, for errors. */
export function createServer(
  caller: string,
  places: Places | CatalogType,
  options: ServerOptions<never[]>,
): Server {
  checkOptions(options, SERVER_RULES)
  if (!places) invalidOption(`${caller} takes a folder, a loader or a Catalog, like './i18n'.`)
  const { order, name, pathPrefix, persist, redirect, alternates, ...others } = options
  const { timeZone, watch, ambient = true, ...forCatalog } = others
  const settings = createSettings({ order, name, pathPrefix, persist, redirect, alternates })
  const catalog = openCatalog(places, forCatalog)
  if (watch) catalog.watch()
  return {
    settings,
    readers: new Readers(catalog),
    timeZone: timeZone ? zoneReaderOf(timeZone) : undefined,
    ambient,
  }
}
