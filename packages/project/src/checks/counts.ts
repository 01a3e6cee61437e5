import type { Message } from '@t18n/core/messages/tree.js'
import { describeForm, isByBars, pluralsOf, shownIn } from '../model/choices.js'
import { hasLeaves, type Selection, selectionsOf } from '../model/forms.js'
import { stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { needsOf } from '../model/needs.js'
import { type Node, textsOf } from '../model/node.js'
import { partsOf, placeholdersOf } from '../model/parts.js'
import { type Counting, countingOf, describeCounts, pluralOf } from '../model/plural.js'
import { PLURAL_TAGS } from '../model/tags.js'
import type { Text } from '../model/text.js'
import { eachMessage } from './each-message.js'
import { type Finding, findingAt } from './finding.js'

/** Finds a form that spells its number out though it serves several: Russian `one` is 21 too. */
export const checkCounts = eachMessage(function* (node, language, model) {
  if (typeof node.value === 'object') yield* inMappings(node, language, model)
  if (pluralsOf(node).length) yield* inTexts(node, language)
})

type SharedForm = [key: string, counts: number[]]

const shared = new WeakMap<Counting, SharedForm[]>()

/** The forms that serve several whole numbers. */
function sharedForms(counting: Counting): SharedForm[] {
  let forms = shared.get(counting)
  forms ??= [...counting.byForm].flatMap(([key, all]): SharedForm[] => {
    const counts = all.filter(Number.isInteger)
    const isShared = new Set(counts.map(Math.abs)).size > 1
    return key !== undefined && isShared ? [[key, counts]] : []
  })
  shared.set(counting, forms)
  return forms
}

function explain(form: string, { id }: Node, counts: number[], placeholder: string): string {
  const zero = counts.length === 2 && counts[0] === 0 ? ', or add a form for 0' : ''
  return (
    `${form} of ${id} does not show the count, but it serves several ` +
    `(${describeCounts(counts)}). Put ${placeholder} in it${zero}.`
  )
}

/** How the count is written at or below each place of a message. */
function spellingsOfCount(node: Node, language: Language, model: Model): Map<string, string> {
  const { byText } = needsOf(node, language, model)
  const spellings = new Map<string, string>()
  for (const { steps } of textsOf(node).toReversed()) {
    const variables = byText.get(stepsId(steps))?.variables.values() ?? []
    const count = [...variables].find(({ isCount }) => isCount)
    for (let depth = 0; count && depth <= steps.length; depth++) {
      spellings.set(stepsId(steps.slice(0, depth)), count.source)
    }
  }
  return spellings
}

/** Whether a text has only variables, and `count` among them. Most forms need no closer look. */
function plainlyShowsCount({ message }: Text): boolean {
  const parts = partsOf(message)
  const variables = parts.filter((part) => part.type === 'variable')
  const isCount = variables.some(({ name, count }) => count && name === 'count')
  return isCount && variables.length === parts.length
}

function* inMappings(node: Node, language: Language, model: Model): Generator<Finding> {
  const plurals = selectionsOf(node.value).filter(({ tag }) => PLURAL_TAGS.has(tag))
  const areTexts = ({ forms }: Selection) => Object.values(forms).every(hasLeaves)
  if (!plurals.length || (textsOf(node).every(plainlyShowsCount) && plurals.every(areTexts))) return
  const spellings = spellingsOfCount(node, language, model)
  for (const selection of plurals) {
    const { forms, steps } = selection
    const shown = spellings.get(stepsId(steps))
    const counting = countingOf(pluralOf(selection, language.code), language.code)
    for (const [key, counts] of sharedForms(counting)) {
      if (forms[key] === '' || spellings.has(stepsId([...steps, { key }]))) continue
      // Without a count in any form, only a number in the text shows that one is meant.
      if (!shown && !(key === '1' && /(?<![\d%])1(?!\d)/.test(String(forms[key])))) continue
      const message = explain(
        `The form "${key}"`,
        node,
        counts,
        language.spell(node, shown ?? '%1'),
      )
      yield findingAt(language, node, 'COUNT_NOT_SHOWN', message, [...steps, { key }])
    }
  }
}

function* inTexts(node: Node, language: Language): Generator<Finding> {
  let inMessage: Map<string, number> | undefined
  for (const choice of pluralsOf(node)) {
    const { part, text } = choice
    inMessage ??= shownIn(textsOf(node).map(({ message }) => message))
    const inChoice = shownIn(part)
    const names = isByBars(text) ? ['count', 'n'] : [part.of?.name ?? '']
    const shown = names.find((name) => inChoice.has(name))
    // The count may also stand beside the choice.
    if (!shown || inChoice.get(shown) !== inMessage.get(shown)) continue
    const hasCount = (form: Message) => names.some((name) => shownIn(form).has(name))
    const besideCount = shownIn(Object.values(part.forms).filter(hasCount))
    for (const [key, counts] of sharedForms(countingOf(part, language.code))) {
      const form = part.forms[key] ?? ''
      // An argument that only this form has may be the count in another shape, such as 1.2K.
      const hasOwnValue = placeholdersOf(form).some(({ name }) => !besideCount.has(name))
      if (form === '' || hasCount(form) || hasOwnValue) continue
      const placeholder = isByBars(text) ? `{${shown}}` : '#'
      const message = explain(describeForm(choice, key), node, counts, placeholder)
      yield findingAt(language, node, 'COUNT_NOT_SHOWN', message, text.steps)
    }
  }
}
