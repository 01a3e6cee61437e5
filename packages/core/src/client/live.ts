// Stands in for a node of `t`, and finds that node anew at each use. So `const nav = t.nav` follows
// the language, and can be written before there is one.
import { isReserved, PROBED } from '../fluent/names.js'

type Node = Record<string | symbol, unknown>
type Method = (...args: unknown[]) => unknown

/** Gives a node, or undefined while there is no language. */
type Find = () => unknown

/** Module loaders, test tools, React and `await` ask these of anything. */
const isProbe = (name: string): boolean =>
  name === 'then' || name === '$$typeof' || PROBED.test(name)

/** One for each node, so that `t.nav` is the same object until the language changes. */
const standIns = new WeakMap<object, object>()

/** Vue's `v-for` goes by whether a value is an array, an object or a function. */
function targetFor(node: unknown): object {
  if (Array.isArray(node)) return []
  return typeof node === 'object' ? {} : () => {}
}

/** @param refuse Throws, for a use that needs a language when there is none. */
export function live(find: Find, refuse: () => never, first?: unknown): object {
  const target = targetFor(first)
  const current = (): Node => (find() ?? refuse()) as Node
  const keys = (): string[] => Object.keys(find() ?? {})

  function below(findChild: Find, child: unknown): unknown {
    if (child === undefined) return live(findChild, refuse)
    if (typeof child !== 'function' && (typeof child !== 'object' || !child)) return child
    if (!standIns.has(child)) standIns.set(child, live(findChild, refuse, child))
    return standIns.get(child)
  }

  function $get(path: unknown): unknown {
    const findChild = () => (find() as { $get: Method } | undefined)?.$get(path)
    return below(findChild, findChild())
  }

  function helper(name: string): unknown {
    const value = current()[name]
    if (typeof value !== 'function') return value
    return (...args: unknown[]) => (current()[name] as Method)(...args)
  }

  function get(_: object, name: string | symbol): unknown {
    if (name === '$get') return $get
    const node = find() as Node | undefined
    if (typeof name === 'symbol' || (!node && isProbe(name))) return node?.[name]
    if (isReserved(name)) return helper(name)
    const child = node?.[name]
    // The methods of arrays and functions work on the stand-in as they do on the node.
    if (node && (child === undefined || child === (target as Node)[name])) return child
    return below(() => (find() as Node | undefined)?.[name], child)
  }

  return new Proxy(target, {
    get,
    apply: (_, _this, args) => (current() as unknown as Method)(...args),
    has: (_, name) => Reflect.has(find() ?? target, name),
    ownKeys: () => (Array.isArray(target) ? [...keys(), 'length'] : keys()),
    getOwnPropertyDescriptor(_, name) {
      if (Array.isArray(target) && name === 'length') {
        return { value: current().length, writable: true }
      }
      const isKey = Object.prototype.propertyIsEnumerable.call(find() ?? {}, name)
      return isKey ? { value: get(_, name), enumerable: true, configurable: true } : undefined
    },
  })
}
