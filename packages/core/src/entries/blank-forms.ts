// Translation tools leave `one {}` in an ICU plural. Under `empty: 'missing'` it is no translation.

import type { Message } from '../messages/tree.js'
import { mapValues } from '../records.js'
import { type Entry, pathOf } from './entry.js'
import { writtenAt } from './lookup.js'

/** If any whole number of a language is `other`, one of these is. */
export const WHOLE_NUMBERS: readonly number[] = [0, 1, 2, 3, 5, 20, 100]

/** Whether the source has words in every form. If not, as in `one {} other {s}`, a blank is meant. */
function isFullInSource(entry: Entry): boolean {
  const { origin } = entry
  const source = writtenAt({ origin, value: origin.sourceTree?.() ?? {} }, pathOf(entry))
  return source != null && !/\{\s*\}/.test(JSON.stringify(source))
}

/**
 * Treats a text that is one plural as a mapping of forms is treated: a blank form falls to `other`,
 * and a blank `other` makes the whole blank, unless only fractions get it.
 */
export function withoutBlankForms(message: Message, entry: Entry): Message {
  if (typeof message === 'string' || Array.isArray(message) || message.type !== 'plural')
    return message
  if (!Object.values(message.forms).includes('') || !isFullInSource(entry)) return message
  const forms = Object.fromEntries(Object.entries(message.forms).filter(([, form]) => form !== ''))
  const type = message.ordinal ? 'ordinal' : 'cardinal'
  const isWhole = WHOLE_NUMBERS.every(
    (count) => entry.origin.locale.pluralize(count, type) in forms,
  )
  const other = forms.other ?? (isWhole ? forms.many : undefined)
  return { ...message, forms: other ? { ...forms, other } : mapValues(message.forms, () => '') }
}
