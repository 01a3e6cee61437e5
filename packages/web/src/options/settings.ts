import { invalidOption } from '@t18n/core/catalog/options.js'
import { cached } from '@t18n/locales/cache.js'
import type { Matcher } from '../detection/matcher.js'
import { readerOf, type SourceReader } from '../detection/sources.js'
import type { PersistOptions } from '../headers/cookies.js'
import { readDomains } from '../routing/hosts.js'
import { readPaths } from '../routing/path-table.js'
import { pathTranslator } from '../routing/paths.js'
import { Site } from '../routing/site.js'
import type { NamedSource, RoutingOptions } from './types.js'

const DEFAULT_ORDER = ['param', 'query', 'cookie', 'session', 'header'] as const

/** The options that need no catalog, made ready for requests. */
export interface Settings {
  readers: SourceReader[]
  names: Record<NamedSource, string>
  readsPath: boolean
  readsQuery: boolean
  pathPrefix: boolean
  persist?: PersistOptions
  redirect?: (path: string) => boolean
  alternates?: { origin?: string }
  /** Under `paths` or `domains`. A reload may change the locales, and so the site. */
  siteFor?: (matcher: Matcher) => Site
}

export const NEEDS_PREFIX = `needs "pathPrefix", or 'path' in "order"`
export const NEEDS_URL = `needs "pathPrefix", or 'path' or 'query' in "order"`

function alternatesOf(option: RoutingOptions<never[]>['alternates']): Settings['alternates'] {
  if (!option) return
  return option === true || !option.origin ? {} : { origin: new URL(option.origin).origin }
}

function siteOf({ paths, domains }: RoutingOptions<never[]>): Settings['siteFor'] {
  if (!paths && !domains) return
  const translator = pathTranslator(readPaths(paths))
  const hosts = readDomains(domains)
  return cached((matcher: Matcher) => new Site(matcher, translator, hosts), 1)
}

/** @param options Each has passed `checkOptions`. This checks that they fit together. */
export function createSettings(options: RoutingOptions<never[]>): Settings {
  const { order, name, persist, redirect, alternates, paths, domains } = options
  // With 'path' in the order, the routes name the prefix themselves.
  const { pathPrefix = !!domains || (!!paths && !order?.includes('path')) } = options
  if (domains && !pathPrefix) invalidOption('The option "domains" needs "pathPrefix".')
  const nameOf = (source: NamedSource): string =>
    (typeof name === 'string' ? name : name?.[source]) ?? 'locale'
  const sources = [...(order ?? DEFAULT_ORDER)]
  const readsPath = pathPrefix || sources.includes('path')
  const readsQuery = sources.includes('query')
  // Without `readsPath`, the source gives only a prefix that an earlier mounting took off.
  if ((pathPrefix || !order) && !sources.includes('path')) sources.unshift('path')
  if (redirect && !readsPath) invalidOption(`The option "redirect" ${NEEDS_PREFIX}.`)
  if (alternates && !readsPath && !readsQuery)
    invalidOption(`The option "alternates" ${NEEDS_URL}.`)

  return {
    readers: sources.map(readerOf),
    names: {
      param: nameOf('param'),
      query: nameOf('query'),
      cookie: nameOf('cookie'),
      session: nameOf('session'),
    },
    readsPath,
    readsQuery,
    pathPrefix,
    persist: persist === true ? {} : persist || undefined,
    redirect: redirect === true ? () => true : redirect || undefined,
    alternates: alternatesOf(alternates),
    siteFor: siteOf(options),
  }
}
