import { type Selection, selectionsOf } from '../model/forms.js'
import type { Language } from '../model/language.js'
import type { Node } from '../model/node.js'
import {
  catchAll,
  countingOf,
  countsByForm,
  describeCounts,
  missingCategories,
} from '../model/plural.js'
import { isCustomTag, PLURAL_TAGS } from '../model/tags.js'
import { allMessages, type CheckInput, type Finding, findingAt } from './finding.js'
import { suggestion } from './suggestion.js'

/** i18next's forms, which no count chooses. */
const UNCOUNTED = ['uncounted', 'ordinal']

export function* checkPlurals({ model }: CheckInput): Generator<Finding> {
  for (const [language, node] of allMessages(model)) {
    const selections = selectionsOf(node.value)
    const original = model.source.messages.get(node.id)
    if (!selections.length || (isLoneOther(node) && !isPlural(original))) continue
    // A source with a single form is never used for one, or reads the same.
    const originals = selectionsOf(original?.value)
    const spared = originals.length && originals.every(hasOneForm) ? 'one' : undefined
    for (const selection of selections) {
      if (!PLURAL_TAGS.has(selection.tag) || isCustomTag(selection.tag, model.pipeline)) continue
      // The JSON reader fills a plural's ordinals up from its other forms.
      if (selection.steps.some((step) => 'key' in step && step.key === 'ordinal')) continue
      yield* checkPlural(selection, node, language, spared)
    }
  }
}

function hasOneForm({ forms }: Selection): boolean {
  return Object.keys(forms).length === 1
}

/** An untagged `{ other: … }` may as well be a branch with one key. */
function isLoneOther({ children }: Node): boolean {
  return children.size === 1 && children.has('other')
}

function isPlural(node: Node | undefined): boolean {
  return !!node && !isLoneOther(node) && selectionsOf(node.value).length > 0
}

function* checkPlural(
  { tag, forms, steps, rule }: Selection,
  node: Node,
  language: Language,
  spared?: string,
) {
  const counting = countingOf(language.code, tag, rule)
  const byForm = countsByForm(forms, counting)
  const rest = catchAll(forms)
  const missing = missingCategories(forms, counting).filter((key) => !rest || key !== spared)
  if (!rest) {
    const counts = describeCounts(byForm.get(undefined) ?? [])
    const problem = `${node.id} has no form for ${counts || 'a call without a count'}`
    const message = `${problem}, so a key is shown instead. Add ${missing.join(', ')}.`
    yield findingAt(language, node, 'MISSING_OTHER_FORM', message, steps)
  } else if (missing.length) {
    const list = missing.map((category) => {
      const counts = counting.everyday.get(category) ?? []
      const unserved = counts.filter((count) => counting.choose(forms, count) === rest)
      return `${category} (${describeCounts(unserved)})`
    })
    const message = `${node.id} lacks ${list.join(' and ')}, so those counts get the form "${rest}".`
    yield findingAt(language, node, 'MISSING_PLURAL_FORM', message, steps)
  }

  for (const key of Object.keys(forms)) {
    if (forms[key] == null || byForm.has(key) || key === rest || UNCOUNTED.includes(key)) continue
    const hint =
      suggestion(key, counting.categories) ||
      ` Its forms are ${[...counting.categories].join(', ')} and exact numbers.`
    const message = `No count gets the form "${key}" of ${node.id} in ${language.code}.${hint}`
    yield findingAt(language, node, 'UNUSED_PLURAL_FORM', message, [...steps, { key }])
  }
}
