import type { Config } from '@t18n/build/config/config.js'
import {
  checkOptions as checkCatalogOptions,
  invalidOption,
  isCode,
} from '@t18n/core/catalog/options.js'
import type { PersistOptions } from '@t18n/web/headers/cookies.js'
import { checkOptions, NAME, ROUTING_RULES, unchecked } from '@t18n/web/options/rules.js'
import { type Domains, readDomains } from '@t18n/web/routing/hosts.js'
import { type Paths, readPaths } from '@t18n/web/routing/path-table.js'
import type { Prefix } from '../settings.js'

const OF_CATALOG = ['defaultLocale', 'secondLanguages', 'regional', 'empty', 'syntax'] as const
const OF_CONFIG = ['dir', 'pattern', 'extensions', 'filters', ...OF_CATALOG] as const

/** Each overrides the same setting of `t18n.config.js`. Paths start at the project's folder. */
export interface NextOptions extends Pick<Config, (typeof OF_CONFIG)[number]> {
  /** The config file. By default, `t18n.config.js` if there is one. */
  config?: string
  /** A module whose default export makes the catalog: `(loader, options) => new Catalog(…)`. */
  catalog?: string
  /** The locales that have pages. By default, those that have files. `en-GB` may share `en.yml`. */
  locales?: readonly string[]
  /** When a URL starts with its locale. By default, `'always'`. */
  prefix?: Prefix
  /** Translated paths: `{ '/post/[slug]': { de: '/beitrag/[slug]' } }`. Folders keep the first. */
  paths?: Paths
  /** Each host's locales: `{ 'example.ch': ['de', 'fr'] }`. The first has no prefix there. */
  domains?: Domains
  /** The root layout's param: by default `'locale'`, for `app/[locale]/`. `false` if it has none. */
  param?: string | false
  /** Where to look when the URL names no locale. By default, `['cookie', 'header']`. */
  order?: readonly ('cookie' | 'header')[]
  /** What the cookie is called. By default, `'locale'`. */
  name?: string
  /** Stores the locale that a reader has chosen in the cookie. By default, `true`. */
  persist?: boolean | PersistOptions
  /** An IANA zone, for dates on the server and in the browser. By default, the server's. */
  timeZone?: string
  /** With `'throw'`, a missing message fails the build of a static page. */
  onMissing?: 'throw'
}

type Rules = Parameters<typeof checkOptions>[1]
type Rule = Rules[string]

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isOneOf = (value: unknown, ...names: string[]): boolean => names.includes(value as string)

const PATH: Rule = ['a path', isText]

const RULES: Rules = {
  dir: PATH,
  config: PATH,
  catalog: PATH,
  extensions: ['a path or several', (value) => [value].flat().every(isText)],
  locales: [
    'a list of locale codes',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isCode),
  ],
  prefix: [
    "'always', 'as-needed' or 'never'",
    (value) => isOneOf(value, 'always', 'as-needed', 'never'),
  ],
  param: ['a name or false', (value) => value === false || isText(value)],
  order: [
    "a list of 'cookie' and 'header'",
    (value) => Array.isArray(value) && value.every((each) => isOneOf(each, 'cookie', 'header')),
  ],
  name: NAME,
  paths: ROUTING_RULES.paths as Rule,
  domains: ROUTING_RULES.domains as Rule,
  persist: ROUTING_RULES.persist as Rule,
  onMissing: [`'throw' (for a function, use the option "catalog")`, (value) => value === 'throw'],
  // Filters are checked once the config file has added its own.
  ...unchecked('pattern', 'filters', 'timeZone', ...OF_CATALOG),
}

export function checkNextOptions(options: NextOptions): void {
  checkOptions(options, RULES)
  const { defaultLocale, secondLanguages, regional, empty, syntax, timeZone } = options
  checkCatalogOptions({ defaultLocale, secondLanguages, regional, empty, syntax, timeZone })
  readPaths(options.paths)
  readDomains(options.domains)
  if (options.param === false && (options.prefix ?? 'never') !== 'never') {
    invalidOption(`With "param" false, URLs have no locale. Remove the option "prefix".`)
  }
}
