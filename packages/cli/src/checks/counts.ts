import type { Tree } from '@t18n/core'
import { selectionsOf } from '../model/forms.js'
import { isCountName, needsOf } from '../model/needs.js'
import { countingOf, countsByForm, describeCounts } from '../model/plural.js'
import { PLURAL_TAGS } from '../model/tags.js'
import { allMessages, type CheckInput, type Finding, findingAt } from './finding.js'

/** Finds a form that spells its number out though it serves several: Russian `one` is 21 too. */
export function* checkCounts({ model }: CheckInput): Generator<Finding> {
  for (const [language, node] of allMessages(model)) {
    const countIn = (value: Tree) =>
      [...needsOf(node, language, model, value).variables].find(([name]) => isCountName(name))?.[1]

    for (const { tag, forms, steps, rule } of selectionsOf(node.value)) {
      if (!PLURAL_TAGS.has(tag)) continue
      const shown = countIn(forms)?.source
      for (const [key, all] of countsByForm(forms, countingOf(language.code, tag, rule))) {
        const counts = all.filter(Number.isInteger)
        if (key === undefined || counts.length < 2 || countIn(forms[key])) continue
        if (forms[key] === '') continue
        // Without a count in any form, only a number in the text shows that one is meant.
        if (!shown && !(key === '1' && /(?<![\d%])1(?!\d)/.test(String(forms[key])))) continue
        const zero = counts.length === 2 && counts[0] === 0 ? ', or add a form for 0' : ''
        const message =
          `The form "${key}" of ${node.id} does not show the count, but it serves several ` +
          `(${describeCounts(counts)}). Put ${language.spell(node, shown ?? '%1')} in it${zero}.`
        yield findingAt(language, node, 'COUNT_NOT_SHOWN', message, [...steps, { key }])
      }
    }
  }
}
