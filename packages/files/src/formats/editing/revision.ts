import { isDeepStrictEqual } from 'node:util'
import {
  emptyMapping,
  isMapping,
  type Mapping,
  mapChildren,
  type Tree,
  Typed,
} from '@t18n/core/source/tree.js'
import type { Change } from '../tools.js'
import { untagged, valueAt } from './leaves.js'

/** Aliases share their trees, and a copy does not. */
function copyOf(tree: Tree): Tree {
  if (tree instanceof Typed) return new Typed(tree.tag, copyOf(tree.value))
  return typeof tree === 'object' && tree ? mapChildren(tree, copyOf) : tree
}

/** The tag of a value, and whether it is a text, a list or a mapping. */
export function kindOf(tree: Tree): string {
  if (tree instanceof Typed) return `!${tree.tag} ${kindOf(tree.value)}`
  return isMapping(tree) ? 'mapping' : Array.isArray(tree) ? 'list' : tree == null ? 'null' : 'text'
}

/** The mapping under some keys, made if need be. */
export function branchAt(root: Mapping, keys: readonly string[]): Mapping {
  return keys.reduce((parent, key) => {
    if (!isMapping(untagged(parent[key]))) parent[key] = emptyMapping()
    return untagged(parent[key]) as Mapping
  }, root)
}

/** A file's tree with some messages changed. Markup tags stay where the file has them. */
export function revised(tree: Mapping, changes: readonly Change[], depth: number): Mapping {
  const root = copyOf(tree) as Mapping
  for (const { keys, old, value } of changes) {
    const parent = branchAt(root, keys.slice(depth, -1))
    const key = keys.at(-1) as string
    parent[key] = revise(parent[key], old, value)
  }
  return root
}

function revise(written: Tree, old: Tree, next: Tree): Tree {
  if (isDeepStrictEqual(old, next)) return written ?? next
  if (written == null || kindOf(old) !== kindOf(next)) return next
  if (written instanceof Typed) return new Typed(written.tag, revise(written.value, old, next))
  const inner = untagged(next)
  if (typeof inner !== 'object' || !inner) return inner
  const children = mapChildren(inner, (child, key) =>
    revise(valueAt(written, [key]), valueAt(old, [key]), child),
  )
  return isMapping(written) ? Object.assign(written, children) : children
}
