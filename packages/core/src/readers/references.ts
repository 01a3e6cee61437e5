import type { Arguments } from '../messages/arguments.js'
import type { Call } from '../messages/call.js'
import { withinLimits } from '../messages/expansion.js'
import type { Reference } from '../messages/tree.js'
import type { Key } from './key.js'
import { textOfKey } from './text.js'

/** Looks from the root, and then from each branch on the way down to the referring key. */
function search(path: string, from: Key): Key {
  const outer = from.parent && search(path, from.parent)
  if (outer?.shape === 'message') return outer
  const inner = from.shape === 'message' ? undefined : from.find(path)
  return inner?.shape === 'message' ? inner : ((outer ?? inner) as Key)
}

/** The key that a reference in a message means to its reader. It may be a miss. */
export function targetOf({ name, absolute }: Reference, from: Key): Key {
  return search(name, absolute ? from.reader.root : from)
}

export function expand(call: Call<Key>, reference: Reference, args: Arguments): string {
  return withinLimits(call.key, () => textOfKey(targetOf(reference, call.key), args, call))
}
