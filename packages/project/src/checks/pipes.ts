import { getLocale } from '@t18n/core'
import { functionFor, pipes } from '@t18n/core/filters/extensions.js'
import { builtInPipes } from '@t18n/core/pipes/built-in.js'
import { textsOf } from '../model/node.js'
import { placeholdersOf } from '../model/parts.js'
import { eachMessage } from './each-message.js'
import { findingAt } from './finding.js'
import { suggestion } from './suggestion.js'

const IF_OWN = ' If the application adds it, import that in t18n.config.js.'

/** Pipes and functions that nobody has added. */
export const checkPipes = eachMessage(function* (node, language) {
  for (const { steps, message: tree } of textsOf(node)) {
    for (const placeholder of placeholdersOf(tree)) {
      const where = () => `${language.spell(node, placeholder.source)} in ${node.id}`
      for (const { name } of placeholder.pipes ?? []) {
        if (Object.hasOwn(builtInPipes, name) || pipes.has(name)) continue
        const known = [...Object.keys(builtInPipes), ...pipes.keys()]
        const message = `${where()}: there is no pipe "${name}".${suggestion(name, known) || IF_OWN}`
        yield findingAt(language, node, 'UNKNOWN_PIPE', message, steps)
      }
      const { type, name } = placeholder
      if (type === 'function' && !functionFor(name, getLocale(language.code))) {
        const message = `${where()}: there is no function "${name}" for ${language.code}.${IF_OWN}`
        yield findingAt(language, node, 'UNKNOWN_FUNCTION', message, steps)
      }
    }
  }
})
