import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'

/** One step from a message down to one of its texts: through a tag, to a form, or to a list item. */
export type Step = { tag: string } | { key: string } | { index: number }

export type Scalar = string | number | boolean

/** One text of a message, and the way to it. */
export interface Leaf {
  steps: Step[]
  value: Scalar
}

/** The steps without the tags, as a file spells them. */
export function keysOf(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => ('tag' in step ? [] : 'key' in step ? step.key : `${step.index}`))
}

export function tagsIn(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => ('tag' in step ? step.tag : []))
}

export function untagged(value: Tree): Exclude<Tree, Typed> {
  return value instanceof Typed ? untagged(value.value) : value
}

/** The value under some keys, through any tags on the way. */
export function valueAt(tree: Tree, keys: readonly string[]): Tree {
  return keys.reduce((parent: Tree, key) => {
    const children = untagged(parent)
    const has = typeof children === 'object' && children && Object.hasOwn(children, key)
    return has ? (children as Mapping)[key] : undefined
  }, tree)
}

/** A copy with some texts set. What stands in the way of their steps is replaced. */
export function withLeaves(tree: Tree, leaves: readonly Leaf[]): Tree {
  // Each list and mapping is copied once, however many of its texts are set.
  const copies = new Set<Tree>()

  function set(node: Tree, [step, ...rest]: readonly Step[], value: Scalar): Tree {
    if (!step) return value
    if ('tag' in step) {
      return new Typed(step.tag, set(node instanceof Typed ? node.value : node, rest, value))
    }
    const inner = untagged(node)
    if ('key' in step) {
      const old = isMapping(inner) ? inner : {}
      const forms: Mapping = copies.has(old) ? old : Object.assign(emptyMapping(), old)
      copies.add(forms)
      forms[step.key] = set(forms[step.key], rest, value)
      return forms
    }
    const old: Tree[] = Array.isArray(inner) ? inner : []
    const items = copies.has(old) ? old : [...old]
    copies.add(items)
    while (items.length < step.index) items.push(null)
    items[step.index] = set(items[step.index], rest, value)
    return items
  }

  return leaves.reduce((root, { steps, value }) => set(root, steps, value), tree)
}
