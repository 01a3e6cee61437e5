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
    const above = keys.slice(depth, -1)
    const isNewBranch = valueAt(root, above) == null
    const parent = branchAt(root, above)
    const key = keys.at(-1) as string
    const outer = outerTagIn(value)
    // YAML has one tag for a value, so of `!!icu` and markup the outer goes on the branch.
    if (outer && isNewBranch) {
      branchAt(root, above.slice(0, -1))[above.at(-1) as string] = new Typed(outer, parent)
    }
    const inherited = above.flatMap((_, at) => {
      const branch = valueAt(root, above.slice(0, at + 1))
      return branch instanceof Typed ? branch.tag : []
    })
    const own = (tree: Tree) => withoutOuterTags(tree, inherited)
    parent[key] = revise(parent[key], own(old), own(value))
  }
  return root
}

const hasTwoTags = (tree: Tree): tree is Typed =>
  tree instanceof Typed && tree.value instanceof Typed

function outerTagIn(tree: Tree): string | undefined {
  if (hasTwoTags(tree)) return tree.tag
  const inner = untagged(tree)
  return typeof inner === 'object'
    ? Object.values(inner ?? {})
        .map(outerTagIn)
        .find(Boolean)
    : undefined
}

function withoutOuterTags(tree: Tree, tags: readonly string[]): Tree {
  if (!tags.length || typeof tree !== 'object' || !tree) return tree
  if (!(tree instanceof Typed)) return mapChildren(tree, (child) => withoutOuterTags(child, tags))
  const inner = withoutOuterTags(tree.value, tags)
  return inner instanceof Typed && tags.includes(tree.tag) ? inner : new Typed(tree.tag, inner)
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
