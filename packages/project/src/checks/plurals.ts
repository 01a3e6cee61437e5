import type { Plural } from '@t18n/core/messages/tree.js'
import { isByBars, pluralsOf } from '../model/choices.js'
import { selectionsOf } from '../model/forms.js'
import type { Step } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Node } from '../model/node.js'
import { countingOf, describeCounts, pluralOf } from '../model/plural.js'
import { isCustomTag, PLURAL_TAGS } from '../model/tags.js'
import { isBar } from '../model/text.js'
import { eachMessage } from './each-message.js'
import { type Finding, findingAt } from './finding.js'
import { suggestion } from './suggestion.js'

/** i18next's forms, which no count chooses. */
const UNCOUNTED = ['uncounted', 'ordinal']

export const checkPlurals = eachMessage(function* (node, language, model) {
  const selections = selectionsOf(node.value)
  const inline = pluralsOf(node)
  if (!selections.length && !inline.length) return
  const original = model.source.messages.get(node.id)
  // A source with a single form is never used for one, or reads the same.
  const originals = [
    ...selectionsOf(original?.value),
    ...pluralsOf(original).map(({ part }) => part),
  ]
  const spared = originals.length && originals.every(hasOneForm) ? 'one' : undefined

  for (const selection of isLoneOther(node) && !isPlural(original) ? [] : selections) {
    if (!PLURAL_TAGS.has(selection.tag) || isCustomTag(selection.tag, model.pipeline)) continue
    // The JSON reader fills a plural's ordinals up from its other forms.
    if (selection.steps.some((step) => 'key' in step && step.key === 'ordinal')) continue
    yield* checkPlural(pluralOf(selection, language.code), selection.steps, node, language, spared)
  }
  for (const { part, text } of inline) {
    if (!isByBars(text)) yield* checkPlural(part, text.steps, node, language, spared)
    else if (node.reader.split(node.keys, text).filter(isBar).length > 2) {
      const message =
        `${node.id} has more than three forms, but every language is read as ` +
        '"none | one | more". For forms by the rules of the language, write it as !!pl or !!icu.'
      yield findingAt(language, node, 'UNUSED_PLURAL_FORM', message, text.steps)
    }
  }
})

function hasOneForm({ forms }: { forms: object }): boolean {
  return Object.keys(forms).filter((key) => key !== '=0').length === 1
}

/** An untagged `{ other: … }` may as well be a branch with one key. */
function isLoneOther({ children }: Node): boolean {
  return children.size === 1 && children.has('other')
}

function isPlural(node: Node | undefined): boolean {
  return !!node && !isLoneOther(node) && selectionsOf(node.value).length > 0
}

function* checkPlural(
  plural: Plural,
  steps: Step[],
  node: Node,
  language: Language,
  spared?: string,
): Generator<Finding> {
  const { byForm, rest, categories, missing } = countingOf(plural, language.code)
  const lacking = [...missing].filter(([category]) => category !== spared)
  // A text may have several plurals.
  const subject = plural.of ? `{${plural.of.name}} in ${node.id}` : node.id
  if (!rest) {
    const counts = describeCounts(byForm.get(undefined) ?? [])
    const problem = `${subject} has no form for ${counts || 'a call without a count'}`
    const message = `${problem}, so a key is shown instead. Add ${[...missing.keys()].join(', ')}.`
    yield findingAt(language, node, 'MISSING_OTHER_FORM', message, steps)
  } else if (lacking.length) {
    const list = lacking.map(([category, counts]) => `${category} (${describeCounts(counts)})`)
    const message = `${subject} lacks ${list.join(' and ')}, so those counts get the form "${rest}".`
    yield findingAt(language, node, 'MISSING_PLURAL_FORM', message, steps)
  }

  for (const key of Object.keys(plural.forms)) {
    if (byForm.has(key) || key === rest || UNCOUNTED.includes(key)) continue
    const hint =
      suggestion(key, categories) ||
      ` Its forms are ${[...categories].join(', ')} and exact numbers.`
    const message = `No count gets the form "${key}" of ${subject} in ${language.code}.${hint}`
    yield findingAt(language, node, 'UNUSED_PLURAL_FORM', message, [...steps, { key }])
  }
}
