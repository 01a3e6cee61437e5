import type { Arguments } from '../messages/arguments.js'
import type { MissingKind } from '../messages/call.js'
import type { Key, Manner, ShowMiss, Written } from './call.js'
import { write } from './interpreter.js'

const inBrackets: ShowMiss = ([found, rest, answer], manner) =>
  manner.text(answer ?? `${found}[${rest}]`)

/** What stands in for a key with no message, `user.[nope.deeper]`, or for a form, `files.[few]`. */
export function writeMiss(key: Key, manner: Manner, kind: MissingKind, form?: string): Written {
  let last = form ? key : key.parent
  while (last && !last.exists) last = last.parent
  const found = last?.path ? `${last.path}.` : ''
  const rest = form ?? key.path.slice(found.length)
  const { bundle, parts } = key.reader
  const { filteredMiss: showMiss = inBrackets, askMissing } = parts
  const answer = askMissing?.(key, kind, form)
  return showMiss([found, rest, answer], manner.outside ?? manner, bundle)
}

/** For code that may ask for a key that the reader lacks. */
export function missingKey(key: Key, args: Arguments, manner: Manner): Written {
  const variant = key.reader.parts.contextVariant?.(key, args)
  return variant ? write(variant, args, manner) : writeMiss(key, manner, 'translation')
}
