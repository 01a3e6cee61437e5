// How two states of a catalog differ. The order of keys counts, since it decides between equals.
import { type Tree, Typed } from '@t18n/core'
import type { Language } from './language.js'
import type { Node } from './node.js'

/** The ids of the messages that are new, changed or gone. */
export function changedMessages(before: Language, after: Language): string[] {
  if (before === after) return []
  const changed: string[] = []
  for (const node of after.messages.values()) {
    const old = before.messages.get(node.id)
    const isSame =
      old === node || (old && hasSameKeys(old, node) && isSameTree(old.value, node.value))
    if (!isSame) changed.push(node.id)
  }
  for (const id of before.messages.keys()) if (!after.messages.has(id)) changed.push(id)
  return changed
}

/** Whether two nodes have the same keys and shapes below them, whatever their texts are. */
export function hasSameKeys(one: Node, other: Node): boolean {
  if (one === other) return true
  if (one.id !== other.id || one.shape !== other.shape) return false
  if (one.children.size !== other.children.size) return false
  if (!one.children.size) return true
  const others = other.children.values()
  for (const child of one.children.values()) {
    if (!hasSameKeys(child, others.next().value as Node)) return false
  }
  return true
}

function isSameTree(one: Tree, other: Tree): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other
  if (one instanceof Typed && other instanceof Typed) {
    return one.tag === other.tag && isSameTree(one.value, other.value)
  }
  if (one instanceof Typed || other instanceof Typed) return false
  const [ours, theirs] = [Object.entries(one), Object.entries(other)]
  return (
    Array.isArray(one) === Array.isArray(other) &&
    ours.length === theirs.length &&
    ours.every(([key, value], at) => key === theirs[at]?.[0] && isSameTree(value, theirs[at][1]))
  )
}
