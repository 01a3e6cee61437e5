import type { CompiledCatalog } from '@t18n/build/compiler/catalog.js'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { normalizeLocale } from '@t18n/locales'
import { Matcher } from '@t18n/web/detection/matcher.js'
import { readDomains } from '@t18n/web/routing/hosts.js'
import { readPaths } from '@t18n/web/routing/path-table.js'
import type { Settings } from '../settings.js'
import type { LoaderOptions } from './config.js'
import { checkLocales } from './route-options.js'

/** Fills in the defaults, and checks the options against the catalog. */
export function settle(options: LoaderOptions, compiled: CompiledCatalog): Settings {
  const { param = 'locale', order = ['cookie', 'header'], name = 'locale' } = options
  // A cookie that nothing reads could not stand in for a prefix.
  const persist = order.includes('cookie') && (options.persist ?? true)
  const { basePath = '', trailingSlash = false, timeZone, onMissing } = options
  const { prefix = param ? 'always' : 'never' } = options
  const translated = [...compiled.locales.keys()]
  const locales = options.locales?.map((code) => normalizeLocale(code) as string) ?? translated

  const files = new Matcher(translated, compiled.options)
  // Under the option `catalog`, a locale may come from elsewhere.
  const stray = !options.catalog && locales.find((code) => !files.match([code]).isWished)
  if (stray) invalidOption(`The option "locales" names ${stray}, which has no translations.`)

  const { defaultLocale } = new Matcher(locales, compiled.options)
  if (!locales.includes(defaultLocale)) {
    const remedy = `Set "defaultLocale" to one of ${locales.join(', ')}.`
    invalidOption(`The default locale, ${defaultLocale}, has no pages. ${remedy}`)
  }

  const paths = readPaths(options.paths)
  const hosts = readDomains(options.domains)
  checkLocales(paths, hosts, locales)

  const routing = { locales, defaultLocale, prefix, basePath }
  const catalog = { ...compiled.options, timeZone, onMissing }
  return { routing, paths, hosts, trailingSlash, param, order, name, persist, catalog }
}
