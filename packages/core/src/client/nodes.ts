// The fluent object over a bundle. A node is a Proxy, so it sees the keys that a lazy chunk adds.
import { isReserved, PROBED } from '../fluent/names.js'
import type { Path } from '../fluent/types.js'
import type { Arguments } from '../messages/arguments.js'
import type { Key } from './call.js'
import { textOf } from './interpreter.js'
import { find, keptChildOf, namesOf } from './key.js'

/** Template engines and transpilers call a function through these. */
const INVOKER = /^(call|apply|bind)$/

/** What a node would be without its keys: a list, a branch, or a function that gives a text. */
function targetOf(key: Key): object {
  if (!key.parent) return (path: Path, ...args: Arguments) => textOf(find(key, path), args)
  if (Array.isArray(key.children)) return namesOf(key).map((name) => memberOf(key, name))
  return key.exists && key.message === null ? {} : (...args: Arguments) => textOf(key, args)
}

const memberOf = (key: Key, name: string): object => nodeOf(keptChildOf(key, name))

function read(key: Key, target: object, name: string | symbol): unknown {
  if (typeof name === 'symbol' || (Array.isArray(target) && name in target)) {
    return Reflect.get(target, name)
  }
  if (isReserved(name)) return key.reader.parts.helpers[name]?.(key)
  const child = keptChildOf(key, name)
  if (child.exists) return nodeOf(child)
  if (INVOKER.test(name) && name in target) return Reflect.get(target, name)
  return PROBED.test(name) ? undefined : nodeOf(child)
}

function createNode(key: Key): object {
  const target = targetOf(key)
  const get = (_: object, name: string | symbol): unknown => read(key, target, name)
  if (Array.isArray(target)) return new Proxy(target, { get })
  const has = (_: object, name: string | symbol): boolean => Object.hasOwn(key.children, name)
  return new Proxy(target, {
    get,
    has,
    ownKeys: () => namesOf(key),
    getOwnPropertyDescriptor: (_, name) =>
      has(_, name) ? { value: get(_, name), enumerable: true, configurable: true } : undefined,
  })
}

export function nodeOf(key: Key): object {
  key.node ??= createNode(key)
  return key.node
}
