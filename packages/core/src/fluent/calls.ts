// The functions that the application calls. Each is made apart, to hold no more than it needs.
import type { Entry } from '../entries/entry.js'
import { type Arguments, named } from '../messages/arguments.js'
import { type Filler, type Numbers, run } from '../messages/shortcut.js'
import type { Key } from '../readers/key.js'
import { missesAreConstant } from '../readers/miss.js'
import { shortcutOf, textOfKey } from '../readers/text.js'
import { follow } from './helpers.js'
import type { Callable } from './invoker.js'
import type { Path } from './types.js'

function constant(text: string): Callable {
  return () => text
}

function quick(filler: Filler, numbers: Numbers, key: Key): Callable {
  return (...args) => filler.fill(args, numbers) ?? textOfKey(key, args)
}

function general(key: Key): Callable {
  return (...args) => textOfKey(key, args)
}

/** Arguments may hold a context, which could yet find a message. */
function remembered(miss: Key): Callable {
  let text: string | undefined
  return (...args) => {
    if (args.length && named(args, 'context')) return textOfKey(miss, args)
    text ??= textOfKey(miss, [])
    return text
  }
}

/** A new function that gives the text of a message or a miss. */
export function callOf(key: Key): Callable {
  const entry = key.message
  if (!entry) return key.isKept && missesAreConstant(key.reader) ? remembered(key) : general(key)
  const shortcut = shortcutOf(entry)
  if (shortcut === undefined) return general(key)
  if (typeof shortcut === 'string') return constant(shortcut)
  return quick(shortcut, key.reader.formatsOf(entry.origin.locale), key)
}

/** `t(path, …)` for one root. For a path it keeps the shared entry alone, which is far less than a node. */
export function pathCaller(root: Key): (path: Path, args: Arguments) => string {
  const { reader } = root
  if (!root.isKept) return (path, args) => textOfKey(follow(root, path), args)
  const entries = new Map<Path, Entry>()
  const misses = new Map<Path, Callable>()
  return (path, args) => {
    const known = entries.get(path)
    const text = known
      ? run(known.shortcut ?? undefined, args, reader.formatsOf(known.origin.locale))
      : misses.get(path)?.(...args)
    if (text !== undefined) return text
    const key = follow(root, path)
    if (!known && typeof path === 'string') {
      if (key.message && reader.keeps(1)) entries.set(path, key.message)
      if (!key.shape && reader.keepsMiss(path)) misses.set(path, callOf(key.kept))
    }
    return textOfKey(key, args)
  }
}
