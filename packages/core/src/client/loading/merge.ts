// Adds a lazy chunk's messages to the very objects that a `t` looks into, so one that is held sees them.

/** A branch, or the tuple that holds one. */
type Container = Record<string, unknown>

export type Merge = (into: Container, from: Container) => void

const isContainer = (value: unknown): value is Container => typeof value === 'object' && !!value

export const addKeys: Merge = (into, from) => {
  for (const [key, added] of Object.entries(from)) {
    if (!Object.hasOwn(into, key)) into[key] = added
    else if (isContainer(added)) addKeys(into[key] as Container, added)
  }
}

/** For code that lists keys, and for a key named `__proto__`, which an assignment would not take. */
export const addKeysInOrder: Merge = (into, from) => {
  // A part that has all the keys of a branch also knows their order.
  const isWhole = !Array.isArray(into) && Object.keys(into).every((key) => Object.hasOwn(from, key))
  for (const [key, added] of Object.entries(from)) {
    const value = Object.hasOwn(into, key) ? into[key] : added
    if (isContainer(value) && value !== added) addKeysInOrder(value, added as Container)
    if (isWhole) delete into[key]
    Object.defineProperty(into, key, { value, enumerable: true, configurable: true })
  }
}
