import { type Mapping, type Tree, Typed } from '@t18n/core'
import { emptyMapping, isMapping, isPluralMapping } from '@t18n/core/source/tree.js'
import type { Step } from './id.js'

export type Scalar = string | number | boolean

/** One text of a message, and the way to it. */
export interface Leaf {
  steps: Step[]
  value: Scalar
}

/** A mapping of forms, and the tag that chooses among them. An untagged plural has `pl`. */
export interface Selection {
  steps: Step[]
  tag: string
  forms: Mapping
}

function* descend(value: Tree, steps: Step[]): Generator<[NonNullable<Tree>, Step[]]> {
  if (value == null) return
  yield [value, steps]
  if (value instanceof Typed) yield* descend(value.value, [...steps, { tag: value.tag }])
  else if (typeof value === 'object') {
    for (const [key, child] of Object.entries(value)) {
      yield* descend(child, [...steps, Array.isArray(value) ? { index: Number(key) } : { key }])
    }
  }
}

export function leavesOf(value: Tree): Leaf[] {
  if (typeof value === 'string') return [{ steps: [], value }]
  return [...descend(value, [])].flatMap(([part, steps]) =>
    typeof part === 'object' ? [] : { steps, value: part },
  )
}

export function selectionsOf(value: Tree): Selection[] {
  if (typeof value !== 'object') return []
  return [...descend(value, [])].flatMap(([forms, steps]) => {
    if (!isMapping(forms)) return []
    const last = steps.at(-1)
    const tag = last && 'tag' in last ? last.tag : isPluralMapping(forms) && 'pl'
    return tag ? { steps, tag, forms } : []
  })
}

export function tagsIn(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => ('tag' in step ? step.tag : []))
}

export function tagsOf(value: Tree): Set<string> {
  return new Set(leavesOf(value).flatMap(({ steps }) => tagsIn(steps)))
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

/** A copy with one text set. What stands in the way of the steps is replaced. */
export function withLeaf(tree: Tree, [step, ...rest]: readonly Step[], value: Scalar): Tree {
  if (!step) return value
  const inner = untagged(tree)
  if ('tag' in step) {
    return new Typed(step.tag, withLeaf(tree instanceof Typed ? tree.value : tree, rest, value))
  }
  if ('key' in step) {
    const forms = Object.assign(emptyMapping(), isMapping(inner) ? inner : {})
    forms[step.key] = withLeaf(forms[step.key], rest, value)
    return forms
  }
  const items: Tree[] = Array.isArray(inner) ? [...inner] : []
  items[step.index] = withLeaf(items[step.index], rest, value)
  return Array.from(items, (item) => item ?? null)
}
