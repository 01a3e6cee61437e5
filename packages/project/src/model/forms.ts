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

/** Visits a value, and all that is in it. */
function descend(
  value: Tree,
  steps: Step[],
  visit: (part: NonNullable<Tree>, steps: Step[]) => void,
): void {
  if (value == null) return
  visit(value, steps)
  if (typeof value !== 'object') return
  if (value instanceof Typed)
    return void descend(value.value, steps.concat({ tag: value.tag }), visit)
  const last = steps.at(-1)
  const isPlural = last && 'tag' in last && last.tag === 'pl'
  for (const key of Object.keys(value)) {
    if (isPlural && key === RULE_KEY) continue
    const step = Array.isArray(value) ? { index: Number(key) } : { key }
    descend((value as Mapping)[key], steps.concat(step), visit)
  }
}

export function leavesOf(value: Tree): Leaf[] {
  if (typeof value === 'string') return [{ steps: [], value }]
  const leaves: Leaf[] = []
  descend(value, [], (part, steps) => {
    if (typeof part !== 'object') leaves.push({ steps, value: part })
  })
  return leaves
}

/** Whether `leavesOf` would give any. */
export function hasLeaves(value: Tree): boolean {
  return typeof value === 'string' || leavesOf(value).length > 0
}

export function selectionsOf(value: Tree): Selection[] {
  const selections: Selection[] = []
  if (typeof value !== 'object') return selections
  descend(value, [], (forms, steps) => {
    if (!isMapping(forms)) return
    const last = steps.at(-1)
    const tag = last && 'tag' in last ? last.tag : isPluralMapping(forms) && 'pl'
    if (tag === 'pl' && RULE_KEY in forms) {
      const { [RULE_KEY]: rule, ...own } = forms
      selections.push({ steps, tag, forms: Object.assign(emptyMapping(), own), rule: String(rule) })
    } else if (tag) selections.push({ steps, tag, forms })
  })
  return selections
}

/** The tags on the way to any of a value's texts. */
export function tagsOf(value: Tree): Set<string> {
  return new Set(isTagged(value) ? leavesOf(value).flatMap(({ steps }) => tagsIn(steps)) : [])
}

/** Whether there is any tag in a value. */
export function isTagged(value: Tree): boolean {
  if (typeof value !== 'object' || !value) return false
  return value instanceof Typed || Object.values(value).some(isTagged)
}

/** The selections of a message, by the `stepsId` of the way to each. */
export function selectionsByPlace(value: Tree): Map<string, Selection> {
  return new Map(selectionsOf(value).map((selection) => [stepsId(selection.steps), selection]))
}
