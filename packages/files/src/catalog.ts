// The `Catalog` and `I18n` of the entry `t18n`: core's, with a server's engines and with folders.
import { Catalog as BareCatalog, I18n as BareI18n } from '@t18n/core/catalog/catalog.js'
import type { Platform } from '@t18n/core/catalog/platform.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { serverPlatform } from '@t18n/core/server/platform.js'
import { FileLoader } from './file-loader.js'

const isInstance = Function.prototype[Symbol.hasInstance]

/** The translations that all readers share: their places, filters and caches. */
export class Catalog<T = Translations> extends BareCatalog<T> {
  /** @internal */
  static override platform: Platform = {
    ...serverPlatform,
    openFolder: (folder) => new FileLoader(folder as string),
  }

  /** @internal To an application, that of `t18n/runtime` is the same class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is a subclass, if the application has made one
    return isInstance.call(this === Catalog ? BareCatalog : this, value)
  }
}

// In a program that has loaded the server, the catalogs of `t18n/runtime` have its powers too, save
// for making bundles. package.json's `sideEffects` keeps this statement in an app's bundle.
const { engines, bundle: _, ...powers } = Catalog.platform
// In place, since a module that was imported earlier may have made its catalog already.
Object.assign(BareCatalog.platform, powers)
Object.assign(BareCatalog.platform.engines, engines)

/** Translations and formats for one reader. */
export class I18n<T = Translations> extends BareI18n<T> {
  /** @internal */
  static override Catalog: typeof BareCatalog = Catalog

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: as above
    return isInstance.call(this === I18n ? BareI18n : this, value)
  }
}
