import type { Locales } from '@t18n/core'
import type { LocalePath, RequestI18n } from '@t18n/web/request-locale.js'

export type { RequestI18n }

// Both @types/express 4 and 5 merge these in. Their inner package cannot be named from here, since
// a strict package manager hides it.
declare global {
  namespace Express {
    interface Request extends RequestI18n {
      /**
       * Switches `req`, `res.locals`, the ambient `t` and `Content-Language` to a locale, or to
       * several by priority. Gives false, and changes nothing, if no available locale serves them.
       */
      setLocale(locales: Locales): Promise<boolean>
      /** Gives the path of this page, or of another, in a locale. */
      localePath: LocalePath
    }
    interface Locals extends RequestI18n {
      /** Gives the path of this page, or of another, in a locale. */
      localePath: LocalePath
    }
  }
}
