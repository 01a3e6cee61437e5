import type { Locator } from './format.js'
import { stemsOf } from './json/suffixes.js'

/** A key or list item of a syntax tree: where it starts, and its value. */
export interface Child<Node> {
  offset: number
  node?: Node | null
}

/** A locator over a parser's syntax tree. Each node's children are indexed when first asked for. */
export function treeLocator<Node>(
  root: Node | null | undefined,
  childrenOf: (node: Node) => Map<string, Child<Node>>,
): Locator {
  const indexes = new Map<Node, Map<string, Child<Node>>>()
  return (path) => {
    let found: Partial<Child<Node>> = { node: root }
    for (const key of path) {
      const { node } = found
      if (!node) break
      if (!indexes.has(node)) indexes.set(node, childrenOf(node))
      const child = indexes.get(node)?.get(key)
      if (!child) break
      found = child
    }
    return found.offset
  }
}

/** i18next's `item` is found at its first form, `item_one`, and so is a key that has only contexts. */
export function withStems<Node>(index: Map<string, Child<Node>>): Map<string, Child<Node>> {
  for (const [key, { offset }] of [...index]) {
    for (const stem of stemsOf(key)) if (!index.has(stem)) index.set(stem, { offset })
  }
  return index
}
