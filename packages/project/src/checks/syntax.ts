import { textsOf } from '../model/node.js'
import { eachMessage } from './each-message.js'
import { findingAt } from './finding.js'

/** Finds the texts that their parser refuses. */
export const checkSyntax = eachMessage(function* (node, language) {
  for (const { steps, syntax, error } of textsOf(node)) {
    if (!error) continue
    const message = `${node.id} is not valid ${syntax} syntax, so it is skipped: ${error.message}.`
    yield findingAt(language, node, 'INVALID_MESSAGE', message, steps)
  }
})
