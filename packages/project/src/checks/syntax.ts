import { textsOf } from '../model/node.js'
import { allMessages, type CheckInput, type Finding, findingAt } from './finding.js'

/** Finds the texts that their parser refuses. */
export function* checkSyntax({ model }: CheckInput): Generator<Finding> {
  for (const [language, node] of allMessages(model)) {
    for (const { steps, syntax, error } of textsOf(node)) {
      if (!error) continue
      const message = `${node.id} is not valid ${syntax} syntax, so it is skipped: ${error.message}.`
      yield findingAt(language, node, 'INVALID_MESSAGE', message, steps)
    }
  }
}
