import { type Mapping, type Tree, Typed } from '@t18n/core'
import type { Shape } from '@t18n/core/entries/entry.js'
import { isMapping, isPluralMapping } from '@t18n/core/source/tree.js'
import { detach } from '@t18n/files/formats/yaml/nodes.js'
import { leavesOf, untagged } from './forms.js'
import { idOf } from './id.js'
import { referencesIn } from './parts.js'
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
  /** What `textsOf` has parsed. */
  texts: Text[] | undefined
}

const NO_CHILDREN = new Map<string, Node>()

/** The source's keys, which say whether `{ other }` is a plural or part of a branch. */
export interface Outline {
  root: Node
  shapeAt(keys: readonly string[]): Shape | undefined
}

/** @param earlier The same locale's last tree. Its plain texts move over, with all that is known of them. */
export function buildNode(
  whole: NonNullable<Tree>,
  above: string[],
  reader: TextReader,
  outline?: Outline,
  earlier?: Node,
): Node {
  function shapeOf(value: NonNullable<Tree>, keys: string[]): Shape {
    if (value instanceof Typed) return 'message'
    if (!isMapping(value)) return 'list'
    const isPlural = keys.length > 0 && isPluralMapping(value)
    return isPlural && outline?.shapeAt(keys) !== 'branch' ? 'message' : 'branch'
  }

  function leaf(value: NonNullable<Tree>, keys: string[], id: string): Node {
    return { keys, id, shape: 'message', value, children: NO_CHILDREN, reader, texts: undefined }
  }

  /** @param twin The source's node of these keys. All locales share its `keys` and its `id`. */
  function build(
    value: NonNullable<Tree>,
    keys: string[],
    id: string,
    twin?: Node,
    old?: Node,
  ): Node {
    if (earlier && typeof value === 'string') {
      // What i18next's `$t(key)` means depends on the other keys.
      if (old?.value === value && !value.includes('$t(')) return Object.assign(old, { reader })
      // The node may outlive its file's text.
      return leaf(detach(value), keys, id)
    }
    const inner = typeof value === 'object' ? untagged(value) : value
    if (typeof inner !== 'object' || (value instanceof Typed && SELECTOR_TAGS.has(value.tag))) {
      return leaf(value, keys, id)
    }
    const children = new Map<string, Node>()
    for (const key of Object.keys(inner ?? {})) {
      const child = (inner as Mapping)[key]
      if (child == null) continue
      const next = twin?.children.get(key)
      const last = old?.children.get(key)
      const path = (next ?? last)?.keys ?? keys.concat(key)
      children.set(key, build(child, path, (next ?? last)?.id ?? idOf(path), next, last))
    }
    return { keys, id, shape: shapeOf(value, keys), value, children, reader, texts: undefined }
  }

  return build(whole, above, idOf(above), outline && nodeAt(outline.root, above), earlier)
}

/** The texts of a message or a list, each parsed once. */
export function textsOf(node: Node): Text[] {
  node.texts ??= leavesOf(node.value).map((leaf) => node.reader.parse(node.keys, leaf))
  return node.texts
}

export function hasReferences(node: Node): boolean {
  return referencesIn(textsOf(node)).length > 0
}

export function isBroken(node: Node): boolean {
  return textsOf(node).some(({ error }) => error)
}

/** The messages and lists at or below a node. A list is translated, and falls back, as a whole. */
export function messagesBelow(start: Node): Node[] {
  const found: Node[] = []
  function visit(node: Node): void {
    if (node.shape !== 'branch') found.push(node)
    else node.children.forEach(visit)
  }
  visit(start)
  return found
}

export function nodeAt(root: Node, keys: readonly string[]): Node | undefined {
  let node: Node | undefined = root
  for (const key of keys) node = node?.children.get(key)
  return node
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
