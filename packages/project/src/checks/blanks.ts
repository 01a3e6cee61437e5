import { isBlankChoice } from '@t18n/core/messages/walk.js'
import { blanksOf } from '../model/blank.js'
import { untagged } from '../model/forms.js'
import { stepsId } from '../model/id.js'
import { textsOf } from '../model/node.js'
import { eachMessage, eachTranslation } from './each-message.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'

const inSource = eachMessage(function* (node, language, { source, translations }) {
  if (language !== source || translations.settings.empty !== 'missing') return
  const isEmpty = untagged(node.value) === ''
  if (!isEmpty && !textsOf(node).every(({ message }) => isBlankChoice(message))) return
  const message = `${node.id} is ${isEmpty ? '""' : 'blank'}, which empty: 'missing' shows as a missing key. Give it a text.`
  yield findingAt(source, node, 'EMPTY_TRANSLATION', message)
})

const inTranslations = eachTranslation(function* (node, original, language, model) {
  const { empty } = model.translations.settings
  for (const { text, form } of blanksOf(node, original, empty)) {
    const { steps, value } = text
    const isSkipped = empty === 'missing' && !form && (value === '' || isBlankChoice(text.message))
    const otherwise = isSkipped || form ? '' : ', or remove it so that it falls back'
    const message =
      `${form ? `${form} of ` : ''}${node.id}${stepsId(steps)} is blank in ${language.code}, ` +
      `but has a text in ${model.source.code}. Translate it${otherwise}.`
    yield findingAt(language, node, 'EMPTY_TRANSLATION', message, steps)
  }
})

/** Finds the `""` that translation tools write for what is not translated yet. */
export function checkBlanks(input: CheckInput): Finding[] {
  return [...inSource(input), ...inTranslations(input)]
}
