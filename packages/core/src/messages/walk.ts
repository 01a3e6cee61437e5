import { mapValues } from '../records.js'
import type { Message, Part } from './tree.js'

/** The messages directly inside a part. */
export function childrenOf(part: Part): Message[] {
  if ('forms' in part) return Object.values(part.forms)
  return 'children' in part && part.children !== undefined ? [part.children] : []
}

/** Every text and part of a message, at any depth, in the order of writing. */
export function* walk(message: Message): Generator<string | Part> {
  if (Array.isArray(message)) {
    for (const item of message) yield* walk(item)
    return
  }
  yield message
  if (typeof message !== 'string') yield* walk(childrenOf(message))
}

/** Whether a message has forms and nothing in them, as a translation tool leaves an ICU plural. */
export function isBlankChoice(message: Message): boolean {
  let hasForms = false
  for (const item of walk(message)) {
    if (typeof item === 'string') {
      if (item) return false
    } else if ('forms' in item) hasForms = true
    else if (item.type !== 'html') return false
  }
  return hasForms
}

/** A copy in which each part, the innermost first, is replaced. */
export function mapParts(message: Message, change: (part: Part) => Message): Message {
  const map = (inner: Message): Message => mapParts(inner, change)
  if (typeof message === 'string') return message
  if (Array.isArray(message)) return message.map(map)
  if ('forms' in message) return change({ ...message, forms: mapValues(message.forms, map) })
  if (message.type === 'rich') {
    return change({ ...message, children: map(message.children), markup: map(message.markup) })
  }
  if ('children' in message && message.children !== undefined) {
    return change({ ...message, children: map(message.children) })
  }
  return change(message)
}

/** The shortest message for some texts and parts: neighbouring texts joined, and none empty. */
export function sequence(items: readonly Message[]): Message {
  const joined: Message[] = []
  for (const item of items.flat()) {
    const last = joined.at(-1)
    if (typeof item === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + item
    else if (item !== '') joined.push(item)
  }
  return joined.length > 1 ? joined : (joined[0] ?? '')
}
