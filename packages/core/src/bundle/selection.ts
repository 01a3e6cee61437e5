import { keysOf } from '../entries/entry.js'
import type { Key } from '../readers/key.js'
import type { Mapping } from '../source/tree.js'

/** Which keys go into a bundle, as a tree. */
export interface Selection {
  key: Key
  /** Whether all that lies below it has been added. */
  isWhole?: boolean
  children: Map<string, Selection>
}

function childOf(parent: Selection, name: string): Selection {
  const child = parent.children.get(name) ?? {
    key: parent.key.child(name, false),
    children: new Map(),
  }
  parent.children.set(name, child)
  return child
}

/** An untagged plural may be a branch that only looks like one, so its keys fall back too. */
function namesBelow(key: Key): string[] {
  if (key.shape !== 'message') return key.names
  const names = key.entries.flatMap(({ open, value }) => (open ? Object.keys(value) : []))
  return names.filter((name) => key.child(name, false).shape)
}

function addWhole(selection: Selection, onMessage: (key: Key) => void): void {
  if (selection.isWhole) return
  selection.isWhole = true
  if (selection.key.message) onMessage(selection.key)
  for (const name of namesBelow(selection.key)) addWhole(childOf(selection, name), onMessage)
}

/** Adds a key and all below it. A list or a plural on the way there is not cut. */
export function select(root: Selection, key: Key, onMessage: (key: Key) => void): void {
  let selection = root
  for (const name of keysOf(key)) {
    if (selection.key.shape !== 'branch') addWhole(selection, onMessage)
    selection = childOf(selection, name)
  }
  addWhole(selection, onMessage)
}

/** The selected children, in the order of `Key.names`, however they were asked for. */
export function inCatalogOrder({ key, children }: Selection): [string, Selection][] {
  const names = new Set<string>()
  if (key.shape !== 'branch') for (const name of key.names) names.add(name)
  // Few of a branch's keys may be selected, and the first locale usually has them all.
  for (const { value } of key.shape === 'branch' ? key.entries : []) {
    if (names.size === children.size) break
    for (const name of Object.keys(value)) {
      if (children.has(name) && (value as Mapping)[name] != null) names.add(name)
    }
  }
  for (const name of children.keys()) names.add(name)
  return [...names]
    .filter((name) => children.has(name))
    .map((name) => [name, children.get(name) as Selection])
}
