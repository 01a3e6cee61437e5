import type { Path } from '../fluent/types.js'
import type { Key } from './call.js'
import { find } from './key.js'

/** More than a page shows, and few enough that a client does not grow with a large catalog. */
const MAX_PATHS = 2000

/** The key for `t(path)`. Paths that exist are remembered, since to cut one up takes a while. */
export function findByPath(root: Key, path: Path): Key {
  root.byPath ??= new Map()
  let key = root.byPath.get(path)
  if (!key) {
    key = find(root, path)
    const isKept = key.exists && typeof path === 'string' && root.byPath.size < MAX_PATHS
    if (isKept) root.byPath.set(path, key)
  }
  return key
}
