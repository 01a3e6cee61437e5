import { type Selection, selectionsByPlace, selectionsOf } from '../model/forms.js'
import { stepsId } from '../model/id.js'
import { isCustomTag } from '../model/tags.js'
import { allMessages, type CheckInput, type Finding, findingAt } from './finding.js'

/** The forms of `!!gender` and `!!select`. A language may well make fewer distinctions of gender. */
export function* checkForms({ model }: CheckInput): Generator<Finding> {
  const { source, pipeline } = model
  for (const [language, node] of allMessages(model)) {
    let originals: Map<string, Selection> | undefined
    for (const { tag, forms, steps } of selectionsOf(node.value)) {
      if ((tag !== 'gender' && tag !== 'select') || isCustomTag(tag, pipeline)) continue
      originals ??= selectionsByPlace(source.messages.get(node.id)?.value)
      const original = originals.get(stepsId(steps))
      const has = (key: string) =>
        forms[key] != null ||
        (tag === 'gender' && SPELLINGS.some((same) => same.includes(key) && same.some(isThere)))
      const isThere = (key: string) => forms[key] != null
      const lacking = Object.keys(original?.forms ?? {}).filter(
        (key) => original?.forms[key] != null && !has(key),
      )
      if (!lacking.length || (tag === 'gender' && has('other'))) continue
      const [code, result] = has('other')
        ? ['MISSING_FORM', '"other" is shown instead']
        : ['MISSING_OTHER_FORM', 'a key is shown instead']
      const message = `${node.id} lacks ${lacking.join(', ')}, which ${source.code} has, so ${result}.`
      yield findingAt(language, node, code, message, steps)
    }
  }
}

const SPELLINGS = [
  ['m', 'male'],
  ['f', 'female'],
]
