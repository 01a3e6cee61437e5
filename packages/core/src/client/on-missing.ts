import type { MissingKind } from '../messages/call.js'
import type { Key } from './call.js'

/** What `onMissing` has to say, if anything. */
export function askMissing(key: Key, kind: MissingKind, name?: string): string | undefined {
  const { path, locale, reader } = key
  const answer = reader.options.onMissing?.({ kind, path, locale, ...(name && { name }) })
  return typeof answer === 'string' ? answer : undefined
}
