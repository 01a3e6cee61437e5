// What the tree of a text holds.
import { type MessagePart, toParts } from '@t18n/core/messages/parts.js'
import type { Message, Part, Placeholder, Reference } from '@t18n/core/messages/tree.js'
import { childrenOf, walk } from '@t18n/core/messages/walk.js'
import type { Text } from './text.js'

/** Every part, at any depth, in the order of writing. */
export function partsOf(message: Message): Part[] {
  const parts: Part[] = []
  collectParts(message, parts)
  return parts
}

function collectParts(message: Message, parts: Part[]): void {
  if (typeof message === 'string') return
  if (!Array.isArray(message)) parts.push(message)
  for (const inner of Array.isArray(message) ? message : childrenOf(message)) {
    collectParts(inner, parts)
  }
}

export function placeholdersOf(message: Message): Placeholder[] {
  return partsOf(message).filter((part) => 'name' in part)
}

export function referencesIn(texts: readonly Text[]): Reference[] {
  const parts: Part[] = []
  for (const { message } of texts) collectParts(message, parts)
  return parts.filter((part) => part.type === 'reference')
}

/** The names of the elements that `$parts` can give. */
export function elementsOf({ message, html }: Pick<Text, 'message' | 'html'>): string[] {
  if (!html)
    return partsOf(message)
      .filter((part) => part.type === 'element')
      .map(({ tag }) => tag)
  return tagsOfMarkup(message)
}

/** Those that only the rich reading of an i18next text may have, such as `<a href="…">`. */
export function richElementsOf({ message }: Pick<Text, 'message'>): string[] {
  return partsOf(message).flatMap((part) => (part.type === 'rich' ? tagsOfMarkup(part.markup) : []))
}

function tagsOfMarkup(message: Message): string[] {
  // A digit stands for each value, since it cannot start a tag's name.
  const markup = [...walk(message)].map((part) => (typeof part === 'string' ? part : '0')).join('')
  const tagsBelow = (part: MessagePart): string[] =>
    typeof part === 'object' && 'tag' in part ? [part.tag, ...part.children.flatMap(tagsBelow)] : []
  return toParts(markup, [], () => undefined).flatMap(tagsBelow)
}
