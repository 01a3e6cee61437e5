import type { Call } from '../messages/call.js'
import { type BuiltInPipe, plainText } from './pipe.js'

function items(value: unknown, call: Call): string[] {
  const isMany = typeof value === 'object' && value && Symbol.iterator in value
  return Array.from(isMany ? (value as Iterable<unknown>) : [value], (item) =>
    plainText(item, call),
  )
}

export const join: BuiltInPipe = (value, separator = ', ', call) =>
  items(value, call).join(separator)

export const list: BuiltInPipe = (value, joiner, call) =>
  call.reader.formatIntl(call, items(value, call), {
    kind: 'ListFormat',
    options: { type: joiner === 'or' ? 'disjunction' : 'conjunction' },
  })
