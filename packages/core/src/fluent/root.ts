// `t`. Unlike the nodes below it, it follows reloads and filter changes.
import { alarms, clock } from '../clock.js'
import type { Key } from '../readers/key.js'
import { pathCaller } from './calls.js'
import { defineName, keepFast, link, nodeOf, withNamesOnDemand } from './node.js'
import type { Path } from './types.js'

/** A name read this often trades its getter for a plain value, until the next change. */
const HOT_READS = 1000
const MAX_ALARMS = 5000

/** `t` as a function, and its current key. `onChange` is told of each new one. */
function follower(latest: () => Key, onChange?: (root: Key) => void) {
  let root: Key | undefined
  let callPath: ReturnType<typeof pathCaller>
  let checked = -1

  function current(): Key {
    if (checked === clock.now) return root as Key
    const next = latest()
    checked = clock.now
    if (next !== root) {
      root = next
      callPath = pathCaller(next)
      onChange?.(next)
    }
    return next
  }

  const t = (path: Path, ...args: unknown[]): string => {
    current()
    return callPath(path, args)
  }
  return { t, current }
}

/** For a reader who keeps nothing. It costs the same however many keys the catalog has. */
export function createLightRoot(latest: () => Key): object {
  const { t, current } = follower(latest)
  return withNamesOnDemand(t, current)
}

export function createRoot(latest: () => Key): object {
  const hot: string[] = []
  const { t, current } = follower(latest, (root) => {
    const names = new Set(root.names)
    for (const name of Object.keys(t)) if (!names.has(name)) Reflect.deleteProperty(t, name)
    // All get a new getter, since an old one holds its node, and through it an old catalog.
    for (const name of names) define(name)
  })

  function define(name: string): void {
    let value: object | undefined
    let read = -1
    let reads = 0
    defineName(t, name, () => {
      if (read !== clock.now) {
        value = nodeOf(current().child(name))
        read = clock.now
        reads = 0
      }
      // Older edge runtimes have no WeakRef, and do without this.
      if (++reads === HOT_READS && alarms.length < MAX_ALARMS && typeof WeakRef === 'function') {
        if (hot.push(name) === 1) alarms.push(new WeakRef(coolDown))
        Reflect.defineProperty(t, name, { value })
        keepFast(t)
      }
      return value
    })
  }

  function coolDown(): void {
    for (const name of hot.splice(0)) define(name)
  }

  link(t, { get: current })
  current()
  keepFast(t)
  return t
}
