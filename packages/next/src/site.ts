// The site's locales and URLs, for the proxy and the server.
import { Matcher } from '@t18n/web/detection/matcher.js'
import { createRouter, type Router } from '@t18n/web/fetch/router.js'
import { pathTranslator } from '@t18n/web/routing/paths.js'
import { Site, type SiteHost } from '@t18n/web/routing/site.js'
import { settings } from './generated.js'
import type { Routing } from './settings.js'

const { order, name } = settings
const { locales, defaultLocale } = settings.routing
const { secondLanguages, regional } = settings.catalog
const options = { defaultLocale, secondLanguages, regional }

/** Turns any codes into the site's locales. */
export const matcher: Matcher = new Matcher(locales, options)

/** Finds a reader's locale by the cookie and `Accept-Language`, with no regard to the path. */
export const detect: Router = createRouter(locales, { ...options, order, name })

export const site: Site = new Site(matcher, pathTranslator(settings.paths), settings.hosts)

export const routing: Routing = { ...settings.routing, paths: site.paths }

/** Headers, as the code that all servers share reads them. */
export const byName = (headers: Headers) => ({
  header: (key: string) => headers.get(key) ?? undefined,
})

/** The URL of Next's request has the address that the server is bound to, so the headers tell. */
export const hostOf = (headers: Headers): SiteHost | undefined =>
  site.hostOf({ ...byName(headers), host: headers.get('host') ?? undefined })
