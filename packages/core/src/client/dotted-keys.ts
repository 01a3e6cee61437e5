import type { ChildOf, Key } from './call.js'
import { keptChildOf } from './key.js'

/** A dot further into a path than this is taken as part of a key, which keeps look-up linear. */
const MAX_BRANCH_NAME = 500

/** Follows a path where a key may have dots of its own, as a gettext sentence does. */
export function findDotted(key: Key, path: string, step: ChildOf): Key {
  let miss: Key | undefined
  let dot = Object.hasOwn(key.children, path) ? -1 : path.indexOf('.')
  for (; dot >= 0 && dot < MAX_BRANCH_NAME; dot = path.indexOf('.', dot + 1)) {
    const branch = keptChildOf(key, path.slice(0, dot))
    const below = branch.exists ? findDotted(branch, path.slice(dot + 1), step) : undefined
    if (below?.exists) return below
    miss ??= below
  }
  return miss ?? step(key, path)
}
