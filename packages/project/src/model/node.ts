import { type Mapping, type Tree, Typed } from '@t18n/core'
import type { Shape } from '@t18n/core/entries/entry.js'
import { isMapping, isPluralMapping } from '@t18n/core/source/tree.js'
import { leavesOf, untagged } from './forms.js'
import { idOf } from './id.js'
import { SELECTOR_TAGS } from './tags.js'
import type { Text, TextReader } from './text.js'

/** One key of a locale, with its value as it was written. */
export interface Node {
  keys: string[]
  id: string
  shape: Shape
  value: NonNullable<Tree>
  /** A message has some too, where its forms can be reached as keys. */
  children: ReadonlyMap<string, Node>
  /** That of the locale that wrote it. */
  reader: TextReader
}

const NO_CHILDREN = new Map<string, Node>()

/** @param model The source's node, which says whether `{ other }` is a plural or part of a branch. */
export function buildNode(
  value: NonNullable<Tree>,
  keys: string[],
  reader: TextReader,
  model?: Node,
): Node {
  const id = idOf(keys)
  const inner = untagged(value)
  if (typeof inner !== 'object' || (value instanceof Typed && SELECTOR_TAGS.has(value.tag))) {
    return { keys, id, shape: 'message', value, children: NO_CHILDREN, reader }
  }
  const children = new Map<string, Node>()
  for (const [key, child] of Object.entries((inner ?? {}) as Mapping)) {
    if (child != null)
      children.set(key, buildNode(child, [...keys, key], reader, model?.children.get(key)))
  }
  const mayBePlural = keys.length > 0 && model?.shape !== 'branch'
  const isPlural = mayBePlural && isMapping(value) && isPluralMapping(value)
  const shape =
    value instanceof Typed || isPlural ? 'message' : Array.isArray(value) ? 'list' : 'branch'
  return { keys, id, shape, value, children, reader }
}

const parsed = new WeakMap<Node, Text[]>()

/** The texts of a message or a list, each parsed once. */
export function textsOf(node: Node): Text[] {
  const { keys, value, reader } = node
  const texts = parsed.get(node) ?? leavesOf(value).map((leaf) => reader.parse(keys, leaf))
  parsed.set(node, texts)
  return texts
}

export function isBroken(node: Node): boolean {
  return textsOf(node).some(({ error }) => error)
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
