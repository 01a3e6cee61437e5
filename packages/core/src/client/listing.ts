import type { Key } from './call.js'
import { keptChildOf, namesOf } from './key.js'
import { nodeOf } from './nodes.js'

/** Lets `in`, `Object.keys`, a spread and `v-for` see a node's keys. */
export function listing(key: Key): ProxyHandler<object> {
  const has = (name: string | symbol): name is string => Object.hasOwn(key.children, name)
  return {
    has: (_, name) => has(name) || Object.hasOwn(key.reader.parts.helpers, name),
    ownKeys: () => namesOf(key),
    getOwnPropertyDescriptor(_, name) {
      if (!has(name)) return
      return { value: nodeOf(keptChildOf(key, name)), enumerable: true, configurable: true }
    },
  }
}
