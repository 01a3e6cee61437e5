// What the filters for variables do to a message, in whichever syntax it was written.
import { escapeHtml } from '../messages/html.js'
import type { Message } from '../messages/tree.js'
import { mapParts } from '../messages/walk.js'
import type { Switches } from './syntax.js'

/** Marks each variable for isolation, if `isolate_variables` is on. */
export function isolated(message: Message, switches: Switches): Message {
  if (!switches.has('isolate_variables')) return message
  return mapParts(message, (part) =>
    part.type === 'variable' && !part.inAttribute ? { ...part, isolate: true } : part,
  )
}

/** Leaves each placeholder as it was written, for when `named_variables` is off. */
export function unfilled(message: Message, isHtml: boolean): Message {
  return mapParts(message, (part) => {
    if (part.type !== 'variable' && part.type !== 'reference') return part
    return isHtml ? escapeHtml(part.source) : part.source
  })
}
