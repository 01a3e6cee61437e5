import type { Catalog, Places } from '@t18n/core'
import { createHandler, type HandlerOptions, type I18nHandler } from './fetch/handler.js'
import { createServer } from './server.js'

export * from './sitemap.js'
export type * from './types.js'

/**
 * Gives each request of a fetch-standard server its own locale.
 *
 *     const withLocale = i18nHandler('./i18n')
 *     withLocale(request, ({ t }) => new Response(t.hello()))
 *
 * @param places A folder, a loader, an array of them, or a `Catalog`.
 */
export function i18nHandler(places: Places | Catalog, options: HandlerOptions = {}): I18nHandler {
  return createHandler(createServer('i18nHandler', places, options))
}
