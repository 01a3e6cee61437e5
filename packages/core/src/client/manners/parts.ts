import { isBag } from '../../messages/arguments.js'
import type { MessagePart } from '../../messages/parts.js'
import type { Manner } from '../call.js'
import { asText } from './text.js'

/** What `$parts` gives. No text in it is empty, and none follows another. */
export const asParts: Manner = {
  gives: 'parts',
  text: (text) => (text ? [text] : []),
  value(value, call) {
    if ([value].flat().some(isBag)) return [{ value }]
    // Another message, or `safe` text, knows its own parts.
    const holder = value as { $parts?(): MessagePart[] }
    if (typeof holder.$parts === 'function') return holder.$parts()
    return asParts.text(asText.value(value, call) as string)
  },
  join(left: MessagePart[], right: MessagePart[]) {
    for (const part of right) {
      const joins = typeof part === 'string' && typeof left[left.length - 1] === 'string'
      left.push(joins ? left.pop() + part : part)
    }
    return left
  },
}
