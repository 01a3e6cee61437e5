import type { Node } from 'jsonc-parser'
import type { SourceText } from '../../source-text.js'
import type { Locator } from '../format.js'
import { type Child, treeLocator, withStems } from '../tree-locator.js'
import { parseJsonTree } from './parser.js'

export function jsonLocator(source: SourceText): Locator {
  return treeLocator(parseJsonTree(source.text), children)
}

function children(node: Node): Map<string, Child<Node>> {
  const index = new Map<string, Child<Node>>()
  for (const [at, child] of (node.children ?? []).entries()) {
    const [key, value] = node.type === 'object' ? (child.children ?? []) : [undefined, child]
    index.set(key?.value ?? String(at), { offset: child.offset, node: value })
  }
  return withStems(index)
}
