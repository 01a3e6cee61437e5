/** Where a file's translations belong. */
export interface Placement {
  /** The normalised code. */
  locale: string
  /** The keys that the file's own keys go under. */
  namespace: readonly string[]
}

/** Places files by their paths below the folder, written with `/`. Strays are left out. */
export type Layout = (names: readonly string[], rootLocale: RootLocale) => Map<string, Placement>

/** Gives the locale that all of a file's keys are under, if there is one. It opens the file. */
export type RootLocale = (name: string) => string | undefined

/** Folders and dots both separate namespaces. */
export function toNamespace(parts: readonly string[]): string[] {
  return parts.flatMap((part) => part.split(/[./]/)).filter(Boolean)
}
