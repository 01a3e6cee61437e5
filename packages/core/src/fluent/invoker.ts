// Template engines and transpilers call a function through its `call` or `apply`.
import type { Key } from '../readers/key.js'
import { textOfKey } from '../readers/text.js'

export type Callable = (...args: unknown[]) => string

/** Handlebars ends the arguments with an object of its own, which has the named ones in `hash`. */
function withoutHandlebars(args: unknown[]): unknown[] {
  const last = args.at(-1) as { hash?: object; loc?: { start?: object } } | undefined
  return last?.hash && last.loc?.start ? [...args.slice(0, -1), last.hash] : args
}

/**
 * A node's `call` or `apply`. On the root and on a miss those may be missing keys as well, so
 * there the arguments tell which is meant.
 *
 * @param miss The key of that name below the node's own.
 */
export function invoker(node: Callable, miss: Key): Callable {
  const owner = miss.parent as Key
  return (...given) => {
    const args = miss.name === 'call' ? given.slice(1) : (given[1] as unknown[] | undefined)
    const hasReceiverAndList = given.length > 0 && typeof args === 'object'
    // The root is never called without a path.
    const hasPath = !!owner.parent || !!args?.length
    const isInvoked = owner.shape === 'message' || (hasReceiverAndList && hasPath)
    return isInvoked ? node(...withoutHandlebars(Array.from(args ?? []))) : textOfKey(miss, [])
  }
}
