import type { CatalogOptions } from '@t18n/core/catalog/options.js'
import type { PersistOptions } from '@t18n/web/headers/cookies.js'
import type { Host } from '@t18n/web/routing/hosts.js'
import type { PathEntry, PathTranslator } from '@t18n/web/routing/paths.js'

/** When a URL starts with its locale. `'as-needed'` leaves out that of the default. */
export type Prefix = 'always' | 'as-needed' | 'never'

/** What it takes to write a URL. The client gets this too. */
export interface Routing {
  /** The codes that URLs may start with. */
  locales: readonly string[]
  defaultLocale: string
  prefix: Prefix
  basePath: string
  /** No JSON, so the server and the client each add their own. */
  paths?: PathTranslator
}

/** What the build has settled, as JSON. */
export interface Settings {
  routing: Routing
  paths: readonly PathEntry[]
  hosts: readonly Host[]
  trailingSlash: boolean
  param: string | false
  order: readonly ('cookie' | 'header')[]
  name: string
  persist: boolean | PersistOptions
  catalog: CatalogOptions
}

/** By this header the proxy tells actions and route handlers, which have no params, the locale. */
export const LOCALE_HEADER = 'x-t18n-locale'
