import { type Mapping, type Tree, Typed } from '@t18n/core'
import { RULE_KEY } from '@t18n/core/entries/prepare.js'
import { emptyMapping, isMapping, isPluralMapping } from '@t18n/core/source/tree.js'
import { type Leaf, type Step, tagsIn } from '@t18n/files/formats/editing/leaves.js'
import { stepsId } from './id.js'

export {
  type Leaf,
  tagsIn,
  untagged,
  valueAt,
  withLeaves,
} from '@t18n/files/formats/editing/leaves.js'

export { RULE_KEY }

/** A mapping of forms, and the tag that chooses among them. An untagged plural has `pl`. */
export interface Selection {
  steps: Step[]
  tag: string
  forms: Mapping
  /** The plural's own rule, which decides for whole counts in place of the locale's. */
  rule?: string
}

function* descend(value: Tree, steps: Step[]): Generator<[NonNullable<Tree>, Step[]]> {
  if (value == null) return
  yield [value, steps]
  if (value instanceof Typed) yield* descend(value.value, [...steps, { tag: value.tag }])
  else if (typeof value === 'object') {
    const last = steps.at(-1)
    const isPlural = last && 'tag' in last && last.tag === 'pl'
    for (const [key, child] of Object.entries(value)) {
      if (isPlural && key === RULE_KEY) continue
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
    if (tag !== 'pl' || !(RULE_KEY in forms)) return tag ? { steps, tag, forms } : []
    const { [RULE_KEY]: rule, ...own } = forms
    return { steps, tag, forms: Object.assign(emptyMapping(), own), rule: String(rule) }
  })
}

export function tagsOf(value: Tree): Set<string> {
  return new Set(leavesOf(value).flatMap(({ steps }) => tagsIn(steps)))
}

/** The selections of a message, by the `stepsId` of the way to each. */
export function selectionsByPlace(value: Tree): Map<string, Selection> {
  return new Map(selectionsOf(value).map((selection) => [stepsId(selection.steps), selection]))
}
