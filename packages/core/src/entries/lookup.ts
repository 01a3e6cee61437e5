// Looks at other keys of an entry's own locale, as they are written.
import { isMapping, isPluralMapping, type Mapping, type Tree, Typed } from '../source/tree.js'
import { type Entry, keysOf } from './entry.js'

/** The tag over a Ruby symbol, which under the syntax `rails` is a link to another key. */
export const SYMBOL_TAG = 'ruby/symbol'

/** A longer row of links is taken for a circle. */
const MAX_LINKS = 10

const namespaces = new WeakSet<Mapping>()

/** Notes that a branch is all of one file, in which i18next's `$t(key)` is sought first. */
export function markNamespace(branch: Mapping): void {
  namespaces.add(branch)
}

export function namespaceOf(entry: Entry): string[] {
  for (let at = entry.parent; at; at = at.parent) {
    if (namespaces.has(at.value as Mapping)) return keysOf(at)
  }
  return []
}

/** The value at a dotted path from the root. Its last key may have dots of its own. */
export function writtenAt(entry: Entry, path: string): Tree {
  let root = entry
  while (root.parent) root = root.parent
  let value: Tree = root.value
  for (let rest = path; isMapping(value); ) {
    if (Object.hasOwn(value, rest)) return value[rest]
    const dot = rest.indexOf('.')
    const key = rest.slice(0, dot)
    value = dot > 0 && Object.hasOwn(value, key) ? value[key] : undefined
    rest = rest.slice(dot + 1)
  }
}

/**
 * The branch or list that a symbol leads to. A link to a message is a reference instead, and so is
 * one inside a linked branch, since a branch that led to itself would have no end.
 */
export function linkedBranch(entry: Entry, path: string): Tree {
  for (let at = entry.parent; at; at = at.parent) if (at.isLinked) return
  let target = writtenAt(entry, path)
  for (let links = 1; links < MAX_LINKS; links++) {
    if (!(target instanceof Typed) || target.tag !== SYMBOL_TAG) break
    target = writtenAt(entry, String(target.value))
  }
  const isBranch = isMapping(target) && !isPluralMapping(target)
  return isBranch || Array.isArray(target) ? target : undefined
}
