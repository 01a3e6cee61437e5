import { invalidOption } from '@t18n/core/catalog/options.js'
import { Catalog, type CatalogOptions, type Places } from '@t18n/core/runtime.js'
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

/** The server behind each handler and middleware, for `sitemapEntries`. */
export const servers = new WeakMap<object, Server>()

function openCatalog(
  Kind: typeof Catalog,
  places: Places | Catalog,
  options: CatalogOptions,
): Catalog {
  if (!(places instanceof Catalog)) return new Kind(places, options)
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) invalidOption(`Give the option "${name}" to the Catalog itself.`)
  }
  return places
}

/** @param Kind The kind of catalog that this host can run. */
export function serverOf(
  Kind: typeof Catalog,
  places: Places | Catalog,
  options: ServerOptions<never[]>,
): Server {
  checkOptions(options, SERVER_RULES)
  const { order, name, pathPrefix, persist, redirect, alternates, paths, domains, ...others } =
    options
  const { timeZone, watch, ambient = true, ...forCatalog } = others
  const settings = createSettings(options)
  const catalog = openCatalog(Kind, places, forCatalog)
  if (watch) catalog.watch()
  return {
    settings,
    readers: new Readers(catalog),
    timeZone: timeZone ? zoneReaderOf(timeZone) : undefined,
    ambient,
  }
}
