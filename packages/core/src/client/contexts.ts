import { type Arguments, named } from '../messages/arguments.js'
import type { Key } from './call.js'
import { find, rootOf } from './key.js'

/** i18next finds `status_open` by a context even where there is no `status`. */
export function contextVariant(key: Key, args: Arguments): Key | undefined {
  const context = named(args, 'context')
  if (typeof context !== 'string') return
  const variant = find(rootOf(key), `${key.path}_${context}`)
  return variant.message === null ? undefined : variant
}
