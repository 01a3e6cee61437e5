import type { Place } from '@t18n/build/scanner/module.js'
import type { Move, Path } from '@t18n/files/formats/editing/keys.js'
import { startsWith } from '@t18n/files/formats/editing/keys.js'
import type { Edit } from '../edits/edit.js'
import type { Project } from '../project.js'

export { isSamePath, sharedDepth, startsWith } from '@t18n/files/formats/editing/keys.js'
export type { Move, Path }

/** A place that may use a key, and was left as it is. */
export interface Unsure extends Place {
  /** Why, in a sentence. */
  reason: string
  /** It does use the key, and must be edited by hand. */
  isBroken: boolean
  /** It may use any key at all, and has nothing to do with this one in particular. */
  isAboutAll?: boolean
}

/** What `rename` or `remove` would do. */
export interface Refactoring {
  /** Of the translations, the lock file, the config and the code. The types follow from `after`. */
  edits: Edit[]
  /** The project with those edits. */
  after: Project
  /** In the order of the code, at their places before the edits. */
  unsure: Unsure[]
  /** What else was changed, or may have to be. */
  notes: string[]
  /** How many messages are renamed or removed. */
  count: number
}

/** The path that some keys have after some moves. */
export function movedBy(moves: readonly Move[], keys: Path): Path {
  const move = moves.find(({ from }) => startsWith(keys, from))
  return move ? [...move.to, ...keys.slice(move.from.length)] : keys
}
