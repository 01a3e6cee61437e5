// What a format offers to the tools that rename and remove keys. Paths are as the file writes
// them: with its root key and i18next's suffixes, and without its namespace.
import type { Splice } from './splice.js'

export type Path = readonly string[]

export interface Move {
  from: Path
  to: Path
}

export interface KeyFile {
  text: string
  locale: string
  /** The locale key that the paths start with. */
  rootKey?: string
  /** Tells the user of a change that was needed besides. */
  note(message: string): void
}

/** A text where it is written. The range has its quotes. */
export interface WrittenText extends Omit<Splice, 'text'> {
  path: Path
  value: string
  /** What to write in that range for another value. */
  spell(value: string): string
}

/** Each method gives new text. It passes over paths that the file lacks, and drops branches that it empties. */
export interface KeyEditor {
  /** The moves are from one branch to one branch. */
  move(file: KeyFile, moves: readonly Move[]): string
  /** The same, into another file of the format. If that empties the first, its comments go along. */
  transfer(source: KeyFile, target: KeyFile, moves: readonly Move[]): [string, string]
  remove(file: KeyFile, paths: readonly Path[]): string
  isEmpty(file: KeyFile): boolean
  texts(text: string): WrittenText[]
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((key, at) => key === path[at])

export const isSamePath = (a: Path, b: Path): boolean => a.length === b.length && startsWith(a, b)

/** How many keys two paths start with alike. */
export function sharedDepth(a: Path, b: Path): number {
  const at = a.findIndex((key, index) => key !== b[index])
  return at < 0 ? a.length : at
}
