// Rails' `name: :other.key`.
import { type Tree, Typed } from '@t18n/core'
import type { Entry } from '@t18n/core/entries/entry.js'
import { linkedBranch, SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import { isMapping, mapChildren } from '@t18n/core/source/tree.js'

export function isLink(value: Tree): value is Typed {
  return value instanceof Typed && value.tag === SYMBOL_TAG
}

/** A locale's tree in which each link to a branch or a list has become that branch or list. */
export function withLinkedBranches(root: Tree, tree: Tree = root): Tree {
  if (isLink(tree)) return linkedBranch({ value: root } as Entry, String(tree.value)) ?? tree
  if (!isMapping(tree)) return tree
  return mapChildren(tree, (child) => (child == null ? child : withLinkedBranches(root, child)))
}
