import { Matcher } from '@t18n/web/detection/matcher.js'
import { createRouter, type Router } from '@t18n/web/fetch/router.js'
import { settings } from './generated.js'

const { routing, order, name } = settings
const { secondLanguages, regional } = settings.catalog
const options = { defaultLocale: routing.defaultLocale, secondLanguages, regional }

/** Turns any codes into the site's locales. */
export const matcher: Matcher = new Matcher(routing.locales, options)

/** Finds a reader's locale by the cookie and `Accept-Language`, with no regard to the path. */
export const detect: Router = createRouter(routing.locales, { ...options, order, name })
