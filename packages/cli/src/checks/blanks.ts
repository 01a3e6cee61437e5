import { blankLeaves } from '../model/blank.js'
import { stepsId } from '../model/id.js'
import { allTranslations, type CheckInput, type Finding, findingAt } from './finding.js'

/** Finds the `""` that translation tools write for what is not translated yet. */
export function* checkBlanks({ model }: CheckInput): Generator<Finding> {
  for (const [language, node, original] of allTranslations(model)) {
    for (const { steps } of blankLeaves(node.value, original.value)) {
      const message =
        `${node.id}${stepsId(steps)} is blank in ${language.code}, but has a text in ` +
        `${model.source.code}. Translate it, or remove it so that it falls back.`
      yield findingAt(language, node, 'EMPTY_TRANSLATION', message, steps)
    }
  }
}
