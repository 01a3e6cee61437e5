import type { Key } from './call.js'
import { keptChildOf, namesOf } from './key.js'
import { memberOf, nodeOf } from './nodes.js'

/** The node of a list, which is an array of its items' nodes. Undefined for any other key. */
export function listNode(key: Key): object | undefined {
  if (!Array.isArray(key.children)) return
  const items = namesOf(key).map((name) => nodeOf(keptChildOf(key, name)))
  return new Proxy(items, {
    get: (_, name) => (name in items ? Reflect.get(items, name) : memberOf(key, items, name)),
  })
}
