// The fluent object over a bundle. A node is a Proxy, so it sees the keys that a lazy chunk adds.
import { isReserved } from '../fluent/names.js'
import type { Arguments } from '../messages/arguments.js'
import type { Key } from './call.js'
import { textOf } from './interpreter.js'
import { keptChildOf } from './key.js'

/** Template engines and transpilers call a function through these. */
const INVOKER = /^(call|apply|bind)$/

/** What a node would be without its keys: an object for a branch, or a function that gives a text. */
function targetOf(key: Key): object {
  const find = key.reader.parts.findByPath ?? keptChildOf
  if (!key.parent) return (path: string, ...args: Arguments) => textOf(find(key, path), args)
  return key.exists && key.message === null ? {} : (...args: Arguments) => textOf(key, args)
}

/** What a node has under a name. */
export function memberOf(key: Key, target: object, name: string | symbol): unknown {
  if (typeof name === 'symbol') return
  if (isReserved(name)) return key.reader.parts.helpers[name]?.(key)
  const child = keptChildOf(key, name)
  if (child.exists) return nodeOf(child)
  if (INVOKER.test(name) && name in target) return target[name as keyof object]
  return key.reader.parts.PROBED?.test(name) ? undefined : nodeOf(child)
}

function createNode(key: Key): object {
  const { listNode, listing } = key.reader.parts
  const get = (target: object, name: string | symbol): unknown => memberOf(key, target, name)
  return listNode?.(key) ?? new Proxy(targetOf(key), { get, ...listing?.(key) })
}

export function nodeOf(key: Key): object {
  key.node ??= createNode(key)
  return key.node
}
