import { T18nError } from '@t18n/locales'
import type { Arguments } from '../messages/arguments.js'
import type { Call } from '../messages/call.js'
import type { Reference } from '../messages/tree.js'
import type { Key } from './key.js'
import { textOfKey } from './text.js'

const MAX_DEPTH = 100
const MAX_EXPANSIONS = 10_000
const MAX_LENGTH = 10_000_000

/** The messages that are being expanded, outermost first, and what that has cost so far. */
const referrers: Key[] = []
let expansions = 0
let length = 0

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

function refusal(from: Key): T18nError {
  const paths = referrers.map((key) => key.path)
  const { path } = from
  // A message may well refer to itself with other arguments, as one plural form to another.
  if (paths.length >= MAX_DEPTH && paths.includes(path)) {
    const circle = paths.slice(0, paths.indexOf(path, paths.indexOf(path) + 1) + 1 || undefined)
    const problem = 'References go in a circle. Remove one of them'
    return new T18nError('REFERENCE_CYCLE', `${problem}: ${circle.join(' → ')}.`)
  }
  const problem = 'References expand too far. Use fewer of them'
  return new T18nError('REFERENCE_LIMIT', `${problem}: ${[...paths, path].join(' → ')}.`)
}

export function expand(call: Call<Key>, reference: Reference, args: Arguments): string {
  if (!referrers.length) expansions = length = 0
  if (referrers.length >= MAX_DEPTH || ++expansions > MAX_EXPANSIONS || length > MAX_LENGTH) {
    throw refusal(call.key)
  }
  referrers.push(call.key)
  try {
    const text = textOfKey(targetOf(reference, call.key), args, call)
    length += text.length
    return text
  } finally {
    referrers.pop()
  }
}
