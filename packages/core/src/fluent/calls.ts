// The functions that the application calls. Each is made apart, to hold no more than it needs.
import { type Arguments, named } from '../messages/arguments.js'
import { type Filler, type Numbers, run, type Shortcut } from '../messages/shortcut.js'
import { KEY_COST } from '../readers/budget.js'
import type { Key } from '../readers/key.js'
import { missesAreConstant } from '../readers/miss.js'
import { keepWhole, shortcutOf, textOfKey } from '../readers/text.js'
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
  if (key.isKept) keepWhole(entry)
  if (shortcut === undefined) return general(key)
  if (typeof shortcut === 'string') return constant(shortcut)
  return quick(shortcut, key.reader.formatsOf(entry.origin.locale), key)
}

/** `t(path, …)` for one root. For most paths it keeps the shared shortcut alone, which is far less than a node. */
export function pathCaller(root: Key): (path: Path, args: Arguments) => string {
  const { reader } = root
  if (!root.isKept) return (path, args) => textOfKey(follow(root, path), args)
  const numbers = reader.formatsOf(reader.locale)
  const shortcuts = new Map<Path, Shortcut>()
  const calls = new Map<Path, Callable>()

  function keep(path: string, key: Key): void {
    const entry = key.message
    if (!entry) {
      if (!key.shape && reader.keepsMiss(path)) calls.set(path, callOf(key.kept))
      return
    }
    const shortcut = shortcutOf(entry)
    // A message of another locale writes its numbers in that one's way.
    const isQuick = typeof shortcut === 'string' || entry.origin.locale === reader.locale
    if (isQuick && shortcut !== undefined) {
      if (reader.keeps(1)) shortcuts.set(path, shortcut)
    } else if (reader.keeps(KEY_COST)) calls.set(path, callOf(key))
  }

  return (path, args) => {
    const known = shortcuts.get(path)
    const text = known === undefined ? calls.get(path)?.(...args) : run(known, args, numbers)
    if (text !== undefined) return text
    const key = follow(root, path)
    if (known === undefined && typeof path === 'string') keep(path, key)
    return textOfKey(key, args)
  }
}
