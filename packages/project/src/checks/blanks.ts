import { isBlankChoice } from '@t18n/core/messages/walk.js'
import { blanksOf } from '../model/blank.js'
import { untagged } from '../model/forms.js'
import { stepsId } from '../model/id.js'
import { textsOf } from '../model/node.js'
import { allTranslations, type CheckInput, type Finding, findingAt } from './finding.js'

/** Finds the `""` that translation tools write for what is not translated yet. */
export function* checkBlanks({ model }: CheckInput): Generator<Finding> {
  const { empty } = model.translations.settings
  const fallsBack = empty === 'missing'
  for (const node of fallsBack ? model.source.messages.values() : []) {
    const isEmpty = untagged(node.value) === ''
    if (!isEmpty && !textsOf(node).every(({ message }) => isBlankChoice(message))) continue
    const message = `${node.id} is ${isEmpty ? '""' : 'blank'}, which empty: 'missing' shows as a missing key. Give it a text.`
    yield findingAt(model.source, node, 'EMPTY_TRANSLATION', message)
  }
  for (const [language, node, original] of allTranslations(model)) {
    for (const { text, form } of blanksOf(node, original, empty)) {
      const { steps, value } = text
      const isSkipped = fallsBack && !form && (value === '' || isBlankChoice(text.message))
      const otherwise = isSkipped || form ? '' : ', or remove it so that it falls back'
      const message =
        `${form ? `${form} of ` : ''}${node.id}${stepsId(steps)} is blank in ${language.code}, ` +
        `but has a text in ${model.source.code}. Translate it${otherwise}.`
      yield findingAt(language, node, 'EMPTY_TRANSLATION', message, steps)
    }
  }
}
