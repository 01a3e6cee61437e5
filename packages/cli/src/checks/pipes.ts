import { getLocale } from '@t18n/core'
import { functions, pipes } from '@t18n/core/messages/extensions.js'
import { builtInPipes } from '@t18n/core/messages/pipes.js'
import { leavesOf } from '../model/forms.js'
import { placeholdersOf } from '../model/placeholders.js'
import { allMessages, type CheckInput, type Finding, findingAt } from './finding.js'
import { suggestion } from './suggestion.js'

const IF_OWN = ' If the application adds it, import that in t18n.config.js.'

/** Pipes and functions that nobody has added. */
export function* checkPipes({ model }: CheckInput): Generator<Finding> {
  const known = new Set([...Object.keys(builtInPipes), ...pipes.keys()])
  for (const [language, node] of allMessages(model)) {
    const scopes = [language.code, getLocale(language.code).language, '']
    for (const { steps, value } of leavesOf(node.value)) {
      for (const placeholder of placeholdersOf(value, model.pipeline)) {
        const where = `${placeholder.source} in ${node.id}`
        for (const { name } of placeholder.pipes) {
          if (known.has(name)) continue
          const message = `${where}: there is no pipe "${name}".${suggestion(name, known) || IF_OWN}`
          yield findingAt(language, node, 'UNKNOWN_PIPE', message, steps)
        }
        const { kind, name } = placeholder
        if (kind === 'function' && !scopes.some((scope) => functions.has(`${name} ${scope}`))) {
          const message = `${where}: there is no function "${name}" for ${language.code}.${IF_OWN}`
          yield findingAt(language, node, 'UNKNOWN_FUNCTION', message, steps)
        }
      }
    }
  }
}
