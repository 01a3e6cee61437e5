import type { MissingKind } from '../messages/call.js'
import type { Key, Manner, ShowMiss, Written } from './call.js'

/** What `onMissing` has to say, if anything. */
export function askMissing(key: Key, kind: MissingKind, name?: string): string | undefined {
  const { path, locale, reader } = key
  const answer = reader.options.onMissing?.({ kind, path, locale, ...(name && { name }) })
  return typeof answer === 'string' ? answer : undefined
}

const inBrackets: ShowMiss = ([found, rest, answer], manner) =>
  manner.text(answer ?? `${found}[${rest}]`)

/** What stands in for a key with no message, `user.[nope.deeper]`, or for a form, `files.[few]`. */
export function writeMiss(key: Key, manner: Manner, kind: MissingKind, form?: string): Written {
  let last = form ? key : key.parent
  while (last && !last.exists) last = last.parent
  const found = last?.path ? `${last.path}.` : ''
  const rest = form ?? key.path.slice(found.length)
  const { bundle, parts } = key.reader
  const { showMiss = inBrackets } = parts
  return showMiss([found, rest, askMissing(key, kind, form)], manner.outside ?? manner, bundle)
}
