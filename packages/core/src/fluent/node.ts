// A node is a key's face in the fluent object. On a node that is kept, the known keys are ordinary
// own properties, so reading one costs what any property does. Only helpers and missing keys
// reach the Proxy at the end of its prototype chain. Any other node is a Proxy itself.
import type { Key } from '../readers/key.js'
import { callOf } from './calls.js'
import { helpers, INSPECT } from './helpers.js'
import { type Callable, invoker } from './invoker.js'
import { isReserved, PROBED } from './names.js'

/** The property by which a node knows its key. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol('key')

export function keyOf(node: unknown): Key | undefined {
  return (node as { [KEY]?: Key } | undefined)?.[KEY]
}

/** What a node has for a name that is no own property of it. */
function answer(key: Key, name: string | symbol, node: object): unknown {
  if (key.shape === 'list' && name in Array.prototype && name !== 'valueOf') {
    return Array.prototype[name as never]
  }
  if (typeof name === 'symbol' || isReserved(name)) {
    return Object.hasOwn(helpers, name) ? helpers[name]?.(key, nodeOf) : undefined
  }
  const child = key.child(name)
  if (child.shape) return nodeOf(child)
  if (typeof node === 'function') {
    if (name === 'call' || name === 'apply')
      return link(invoker(node as Callable, child), { value: child })
    if (name === 'bind' && key.shape === 'message') return Function.prototype.bind
  }
  return PROBED.test(name) ? undefined : nodeOf(child)
}

const tail: object = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(null), {
  get(_, name, node): unknown {
    const key = name === KEY ? undefined : keyOf(node)
    return key && answer(key, name, node)
  },
  has: (_, name) => Object.hasOwn(helpers, name),
})

/**
 * If its search for a tag meets a Proxy, V8 calls a function or an array "[object Object]", and chai
 * and template engines go by that name. An undefined tag ends the search sooner.
 */
const prototype: object = /* @__PURE__ */ Object.create(tail, { [Symbol.toStringTag]: {} })

/** Makes an object a node: it loses the names that functions have, and gains the Proxy. */
export function link<T extends object>(node: T, key: PropertyDescriptor): T {
  if (typeof node === 'function') {
    Reflect.deleteProperty(node, 'name')
    Reflect.deleteProperty(node, 'length')
  }
  return Object.setPrototypeOf(Object.defineProperty(node, KEY, key), prototype)
}

/**
 * Accessors and deleted names make V8 store an object as a slow dictionary, unless it is the
 * prototype of another. Said anew after each change to a node, this halves a static message's time.
 */
export function keepFast(node: object): void {
  // Object.create would do only the first time, since V8 caches its work.
  function Heir(): void {}
  Heir.prototype = node
}

export function defineName(node: object, name: string, get: () => unknown): void {
  // Reflect does not throw if the node has been frozen.
  if (!isReserved(name))
    Reflect.defineProperty(node, name, { get, enumerable: true, configurable: true })
}

/** keepFast takes time for each name, which in a wider branch outweighs the gain. */
const MAX_FAST_NAMES = 128

function withOwnNames(target: object, key: Key, names: string[]): object {
  const node = link(target, { value: key })
  const isNarrow = names.length <= MAX_FAST_NAMES
  function readFirst(name: string): object {
    const child = key.child(name)
    if (child.isKept) {
      Reflect.defineProperty(node, name, { value: nodeOf(child) })
      if (isNarrow) keepFast(node)
    }
    return nodeOf(child)
  }
  // A bound function is two thirds the size of a closure, and there is one for each name.
  for (const name of names) defineName(node, name, readFirst.bind(undefined, name))
  return node
}

/** Makes a Proxy act as a node with own properties does, at no cost for each name. */
class NamesOnDemand implements ProxyHandler<object> {
  /** Calls come in runs below one branch, and one is little to keep. */
  #branch?: Key

  constructor(readonly current: () => Key) {}

  get(_: object, name: string | symbol, node: object): unknown {
    const key = this.current()
    if (name === KEY) return key
    if (this.#branch?.name === name && this.#branch.parent === key) return this.#branch.node
    if (typeof name === 'symbol' || isReserved(name)) return answer(key, name, node)
    const child = key.child(name)
    if (child.shape === 'branch') this.#branch = child
    return child.shape ? nodeOf(child) : answer(key, name, node)
  }

  has(target: object, name: string | symbol): boolean {
    return Object.hasOwn(helpers, name) || !!this.getOwnPropertyDescriptor(target, name)
  }

  ownKeys(target: object): (string | symbol)[] {
    if (!Object.isExtensible(target)) return Reflect.ownKeys(target)
    return this.current().names.filter((name) => !isReserved(name))
  }

  getOwnPropertyDescriptor(target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (!Object.isExtensible(target)) return Reflect.getOwnPropertyDescriptor(target, name)
    const key = this.current()
    if (typeof name === 'symbol' || isReserved(name) || !key.has(name)) return
    return { get: () => nodeOf(this.current().child(name)), enumerable: true, configurable: true }
  }

  getPrototypeOf(): object {
    return prototype
  }

  /** A frozen Proxy must agree with its target, so the target gets the names first. */
  preventExtensions(target: object): boolean {
    if (!Object.isExtensible(target)) return true
    Reflect.deleteProperty(target, INSPECT)
    link(target, { get: this.current })
    for (const name of this.current().names) {
      defineName(target, name, () => nodeOf(this.current().child(name)))
    }
    return Reflect.preventExtensions(target)
  }
}

/** util.inspect looks past a Proxy, at its target, but calls this on the Proxy. */
function inspectProxy(this: Record<symbol, () => unknown>): unknown {
  return this[INSPECT]?.()
}

export function withNamesOnDemand(target: object, current: () => Key): object {
  ;(target as Record<symbol, unknown>)[INSPECT] = inspectProxy
  return new Proxy(target, new NamesOnDemand(current))
}

function createNode(key: Key): object {
  if (key.shape === 'list') return withOwnNames([], key, key.names)
  // A message's node is its function itself, so a call goes through nothing else.
  const target = key.shape === 'branch' ? {} : callOf(key)
  const names = key.isKept ? key.names : undefined
  if (names && (!names.length || key.reader.keeps(names.length)))
    return withOwnNames(target, key, names)
  return withNamesOnDemand(target, () => key)
}

export function nodeOf(key: Key): object {
  key.node ??= createNode(key)
  return key.node
}
