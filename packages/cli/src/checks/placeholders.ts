import { blankLeaves } from '../model/blank.js'
import { closestLeaf } from '../model/counterpart.js'
import { leavesOf } from '../model/forms.js'
import { keysOf } from '../model/id.js'
import { compareVariables, isCountName, needsOf } from '../model/needs.js'
import { allTranslations, type CheckInput, type Finding, findingAt } from './finding.js'

export function* checkPlaceholders({ model }: CheckInput): Generator<Finding> {
  const { source } = model
  for (const [language, node, original] of allTranslations(model)) {
    const expected = needsOf(original, source, model)
    const actual = needsOf(node, language, model)
    const { added, dropped } = compareVariables(expected, actual)
    const leaves = leavesOf(node.value)
    const namesIn = (value: string | number | boolean) =>
      needsOf(node, language, model, value).variables

    for (const [name, variable] of added) {
      const meant = dropped.map(([, other]) => source.spell(original, other.source)).join(' or ')
      const hint = meant
        ? `Did you mean ${meant}?`
        : 'Remove it, or make sure that callers pass it.'
      const message = `${node.id} uses ${language.spell(node, variable.source)}, which ${source.code} does not. ${hint}`
      const steps = leaves.find(({ value }) => namesIn(value).has(name))?.steps
      yield findingAt(language, node, 'UNKNOWN_PLACEHOLDER', message, steps)
    }
    // A function may print any argument.
    if (added.length || actual.callsFunction) continue
    // A blank has a finding of its own.
    if (blankLeaves(node.value, original.value).length) continue
    if (dropped.length) {
      const list = dropped.map(([, variable]) => source.spell(original, variable.source)).join(', ')
      const message = `${node.id} leaves out ${list}, which ${source.code} shows.`
      yield findingAt(language, node, 'MISSING_PLACEHOLDER', message)
      continue
    }

    for (const { steps, value } of leaves.length > 1 ? leaves : []) {
      const text = closestLeaf(original.value, steps)?.value ?? ''
      const own = namesIn(value)
      const lacking = [...needsOf(original, source, model, text).variables].filter(
        ([name]) => !own.has(name) && !(isCountName(name) && actual.selectors.has('pl')),
      )
      if (!lacking.length) continue
      const list = lacking.map(([, variable]) => source.spell(original, variable.source)).join(', ')
      const form = `The form "${keysOf(steps).join(' ')}" of ${node.id}`
      const message = `${form} leaves out ${list}, which ${source.code} shows.`
      yield findingAt(language, node, 'MISSING_PLACEHOLDER', message, steps)
    }
  }
}
