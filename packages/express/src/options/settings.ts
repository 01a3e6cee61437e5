import type { CatalogOptions, Places } from '@t18n/core'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { Catalog } from '@t18n/files'
import { Matcher } from '../detection/matcher.js'
import { type Reader, readerOf } from '../detection/sources.js'
import { zoneDetector } from '../detection/time-zone.js'
import { checkOptions } from './rules.js'
import type { MiddlewareOptions, NamedSource, PersistOptions, ZoneDetector } from './types.js'

const DEFAULT_ORDER = ['param', 'query', 'cookie', 'session', 'header'] as const

/** The options, checked and made ready for requests. */
export interface Settings {
  catalog: Catalog
  matcher: Matcher
  readers: Reader[]
  names: Record<NamedSource, string>
  readsPath: boolean
  pathPrefix: boolean
  persist?: PersistOptions
  timeZone?: ZoneDetector
  ambient: boolean
}

function openCatalog(places: Places | Catalog, options: CatalogOptions): Catalog {
  if (!places) invalidOption("i18nMiddleware takes a folder, a loader or a Catalog, like './i18n'.")
  if (!(places instanceof Catalog)) return new Catalog(places, options)
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) invalidOption(`Give the option "${name}" to the Catalog itself.`)
  }
  return places
}

export function createSettings(places: Places | Catalog, options: MiddlewareOptions): Settings {
  checkOptions(options)
  const { order, name, pathPrefix, persist, timeZone, watch, ambient, ...forCatalog } = options
  const catalog = openCatalog(places, forCatalog)

  const nameOf = (source: NamedSource): string =>
    (typeof name === 'string' ? name : name?.[source]) ?? 'locale'
  const sources = [...(order ?? DEFAULT_ORDER)]
  const readsPath = !!pathPrefix || sources.includes('path')
  // Without `readsPath`, the source gives only a prefix that an earlier mounting took off.
  if ((pathPrefix || !order) && !sources.includes('path')) sources.unshift('path')
  if (watch) catalog.watch()

  return {
    catalog,
    matcher: new Matcher(catalog),
    readers: sources.map(readerOf),
    names: {
      param: nameOf('param'),
      query: nameOf('query'),
      cookie: nameOf('cookie'),
      session: nameOf('session'),
    },
    readsPath,
    pathPrefix: !!pathPrefix,
    persist: persist === true ? {} : persist || undefined,
    timeZone: zoneDetector(timeZone),
    ambient: ambient ?? true,
  }
}
