import type { ModuleScan } from './module.js'

/**
 * Gives the `file` of the module that an import means. Any other text stands for a package or an
 * asset, which imports none of the modules. Undefined means that it cannot tell.
 */
export type ImportResolver = (source: string, importer: string) => string | undefined

/** The code that the scanner is to read. */
export interface Application {
  /** With a resolver, these must be all that can import each other. */
  modules: readonly ModuleScan[]
  /** Without it, imports are unknown, and so are the importers. */
  resolve?: ImportResolver
  /** The files that are also imported where no module's text shows it. */
  exposed?: ReadonlySet<string>
  /** The modules of each package that does not use t18n. Asked for only if a `t` may reach them. */
  packages?: () => Iterable<readonly ModuleScan[]>
}
