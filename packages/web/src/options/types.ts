import type { CatalogOptions, Locales } from '@t18n/core'
import type { PersistOptions } from '../headers/cookies.js'
import type { Domains } from '../routing/hosts.js'
import type { Paths } from '../routing/path-table.js'

export type Awaitable<T> = T | PromiseLike<T>

/** The built-in places where a request may name its locale. */
export type Source = 'path' | 'param' | 'query' | 'cookie' | 'session' | 'header'

export type NamedSource = 'param' | 'query' | 'cookie' | 'session'

/** The options that need no catalog. `Args` is what a server gives to the application's functions. */
export interface RoutingOptions<Args extends unknown[]> {
  /** Where to look, first to last. By default, `['param', 'query', 'cookie', 'session', 'header']`. */
  order?: readonly (Source | ((...args: Args) => Awaitable<Locales | undefined>))[]
  /** What the parameter, the cookie and the session's field are called. By default, `'locale'`. */
  name?: string | Partial<Record<NamedSource, string>>
  /** Reads the locale from `/pl/about`, and routes the request as `/about`. `paths` and `domains` turn it on. */
  pathPrefix?: boolean
  /** Stores in the cookie a choice made by the query or by `setLocale`. */
  persist?: boolean | PersistOptions
  /** Sends a reader from `/about` to `/pl/about`. A function says for which paths. */
  redirect?: boolean | ((path: string) => boolean)
  /** Adds a `Link` header with each locale's URL. By default, the origin is the request's. */
  alternates?: boolean | { origin?: string }
  /** Translated paths: `{ '/post/[slug]': { de: '/beitrag/[slug]' } }`. Routes keep the first. */
  paths?: Paths
  /** Each host's locales: `{ 'example.ch': ['de', 'fr'] }`. The first has no prefix there. */
  domains?: Domains
}

/** With a folder or a loader in place of a `Catalog`, the options of `Catalog` apply too. */
export interface ServerOptions<Args extends unknown[]>
  extends RoutingOptions<Args>,
    Omit<CatalogOptions, 'timeZone'> {
  /** An IANA zone, the cookie that holds one, or a function that finds one. */
  timeZone?: string | { cookie: string } | ((...args: Args) => Awaitable<string | null | undefined>)
  /** Reloads the catalog when its files or loaders change. */
  watch?: boolean
  /** `false` leaves the ambient `t` and `l` alone, and saves the cost of AsyncLocalStorage. */
  ambient?: boolean
}
