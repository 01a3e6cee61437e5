import { blankLeaves } from '../model/blank.js'
import { untagged } from '../model/forms.js'
import { stepsId } from '../model/id.js'
import { allTranslations, type CheckInput, type Finding, findingAt } from './finding.js'

/** Finds the `""` that translation tools write for what is not translated yet. */
export function* checkBlanks({ model }: CheckInput): Generator<Finding> {
  const fallsBack = model.project.settings.empty === 'missing'
  for (const node of fallsBack ? model.source.messages.values() : []) {
    if (untagged(node.value) !== '') continue
    const message = `${node.id} is "", which empty: 'missing' shows as a missing key. Give it a text.`
    yield findingAt(model.source, node, 'EMPTY_TRANSLATION', message)
  }
  for (const [language, node, original] of allTranslations(model)) {
    for (const { steps, value } of blankLeaves(node.value, original.value)) {
      const otherwise = fallsBack && value === '' ? '' : ', or remove it so that it falls back'
      const message =
        `${node.id}${stepsId(steps)} is blank in ${language.code}, but has a text in ` +
        `${model.source.code}. Translate it${otherwise}.`
      yield findingAt(language, node, 'EMPTY_TRANSLATION', message, steps)
    }
  }
}
