import { type Tree, Typed } from '@t18n/core'
import { isMapping } from '@t18n/core/source/tree.js'
import { type Leaf, RULE_KEY } from './forms.js'
import type { Step } from './id.js'

/** Form names that mean the same, or nearly, best first. */
const ALIKE = new Map(
  Object.entries({
    '0': ['zero'],
    zero: ['0'],
    '1': ['one'],
    one: ['1'],
    '2': ['two'],
    two: ['2'],
    m: ['male'],
    male: ['m'],
    f: ['female'],
    female: ['f'],
  }),
)

/** The text of one locale's message that best matches a form of another's. */
export function closestLeaf(message: Tree, wanted: readonly Step[]): Leaf | undefined {
  const choices = wanted.flatMap((step) => ('tag' in step ? [] : step))
  const steps: Step[] = []
  let value = message
  while (typeof value === 'object' && value) {
    if (value instanceof Typed) {
      steps.push({ tag: value.tag })
      value = value.value
    } else if (isMapping(value)) {
      const forms = value
      const has = (key: string) => forms[key] != null
      const spellings = choices.map((step) =>
        'key' in step ? [step.key, ...(ALIKE.get(step.key) ?? [])].find(has) : undefined,
      )
      const at = spellings.findIndex((key) => key !== undefined)
      // One text in place of a plural stands for i18next's bare key, if there is one.
      const general = [...(wanted.length ? [] : ['uncounted']), 'other', 'n', 'many']
      const key =
        spellings[at] ??
        general.find(has) ??
        Object.keys(forms).find((each) => each !== RULE_KEY && has(each))
      if (key === undefined) return
      if (at >= 0) choices.splice(at, 1)
      steps.push({ key })
      value = forms[key]
    } else {
      const at = choices.findIndex((step) => 'index' in step)
      const [step] = at < 0 ? [] : choices.splice(at, 1)
      const index = Math.min(step && 'index' in step ? step.index : 0, value.length - 1)
      steps.push({ index })
      value = value[index]
    }
  }
  return value == null ? undefined : { steps, value }
}
