// The checks that look at one message at a time. After an edit they look only where they must.
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import type { Check, Finding, MessageCheck } from './finding.js'
import { Reviews } from './reviews.js'

/** Runs a check on the messages of the source and of each translation. */
export function eachMessage(check: MessageCheck): Check {
  return ({ model, reviewer }) => (reviewer ?? new Reviews(model)).findings(check)
}

/** Runs a check on each translation that has a source message of the same shape. */
export function eachTranslation(
  check: (node: Node, original: Node, language: Language, model: Model) => Iterable<Finding>,
): Check {
  return eachMessage((node, language, model) => {
    const original = language === model.source ? undefined : model.source.messages.get(node.id)
    return original?.shape === node.shape ? check(node, original, language, model) : []
  })
}
