import { type Mapping, type Tree, Typed } from '@t18n/core'
import type { Shape } from '@t18n/core/source/entry.js'
import { isMapping, isPluralMapping } from '@t18n/core/source/tree.js'
import { untagged } from './forms.js'
import { idOf } from './id.js'
import { SELECTOR_TAGS } from './tags.js'

/** One key of a locale, with its value as it was written. */
export interface Node {
  keys: string[]
  id: string
  shape: Shape
  value: NonNullable<Tree>
  /** A message has some too, where its forms can be reached as keys. */
  children: ReadonlyMap<string, Node>
}

const NO_CHILDREN = new Map<string, Node>()

/** @param model The source's node, which says whether `{ other }` is a plural or part of a branch. */
export function buildNode(value: NonNullable<Tree>, keys: string[], model?: Node): Node {
  const id = idOf(keys)
  const inner = untagged(value)
  if (typeof inner !== 'object' || (value instanceof Typed && SELECTOR_TAGS.has(value.tag))) {
    return { keys, id, shape: 'message', value, children: NO_CHILDREN }
  }
  const children = new Map<string, Node>()
  for (const [key, child] of Object.entries((inner ?? {}) as Mapping)) {
    if (child != null) children.set(key, buildNode(child, [...keys, key], model?.children.get(key)))
  }
  const mayBePlural = keys.length > 0 && model?.shape !== 'branch'
  const isPlural = mayBePlural && isMapping(value) && isPluralMapping(value)
  const shape =
    value instanceof Typed || isPlural ? 'message' : Array.isArray(value) ? 'list' : 'branch'
  return { keys, id, shape, value, children }
}

/** The messages and lists at or below a node. A list is translated, and falls back, as a whole. */
export function* messagesBelow(node: Node): Generator<Node> {
  if (node.shape !== 'branch') yield node
  else for (const child of node.children.values()) yield* messagesBelow(child)
}

export function nodeAt(root: Node, keys: readonly string[]): Node | undefined {
  return keys.reduce((node: Node | undefined, key) => node?.children.get(key), root)
}

/** Follows a dotted path as `t('a.b')` does: a key may have dots of its own. */
export function findNode(node: Node, path: string): Node | undefined {
  let found = node.children.get(path)
  for (let dot = path.indexOf('.'); !found && dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const child = node.children.get(path.slice(0, dot))
    found = child && findNode(child, path.slice(dot + 1))
  }
  return found
}

/** One tree over another, as fallback has it. */
export function overlay(upper: Node, lower: Node | undefined): Node {
  if (upper.shape !== 'branch' || lower?.shape !== 'branch') return upper
  const children = new Map(upper.children)
  for (const [key, below] of lower.children) {
    const above = children.get(key)
    children.set(key, above ? overlay(above, below) : below)
  }
  return { ...upper, children }
}
