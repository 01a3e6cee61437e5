import { keysOf } from '../entries/entry.js'
import type { Key } from '../readers/key.js'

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

function addWhole(selection: Selection, onMessage: (key: Key) => void): void {
  if (selection.isWhole) return
  selection.isWhole = true
  if (selection.key.message) onMessage(selection.key)
  for (const name of selection.key.names) addWhole(childOf(selection, name), onMessage)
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
