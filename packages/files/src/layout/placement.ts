import { extname } from 'node:path'

/** Where a file's translations belong. */
export interface Placement {
  /** The normalised code. */
  locale: string
  /** The keys that the file's own keys go under. */
  namespace: readonly string[]
  /** In a file of several locales, the key of this one. Such a file is listed once for each. */
  rootKey?: string
}

/** A file of translations. */
export interface CatalogFile extends Placement {
  /** The absolute path. */
  path: string
  /** The path below the folder, written with `/`. */
  name: string
  /** The extension in lower case, without its dot: `yml`, `yaml`, `json`, `po`, `pot` or the user's own. */
  format: string
}

/**
 * Places files by their paths below the folder, written with `/`. Those without a locale are left out.
 *
 * @param confirmed Languages that count although CLDR lacks them.
 */
export type Layout = (
  names: readonly string[],
  rootLocale: RootLocale,
  confirmed: ReadonlySet<string>,
) => Map<string, Placement>

/** Gives the locale that all of a file's keys are under, if there is one. It opens the file. */
export type RootLocale = (name: string) => string | undefined

export function formatOf(name: string): string {
  return extname(name).slice(1).toLowerCase()
}

/** Folders and dots both separate namespaces. */
export function toNamespace(parts: readonly string[]): string[] {
  return parts.flatMap((part) => part.split(/[./]/)).filter(Boolean)
}
