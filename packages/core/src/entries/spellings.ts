// A PO file's `%s` is read as `%{1}`, and a JSON file's `{{n, number}}` as `%{n|number}`. Where they
// are not filled, they must still show as they are written.
import type { Message } from '../messages/tree.js'
import { mapParts } from '../messages/walk.js'
import type { Mapping } from '../source/tree.js'
import type { Switches } from '../syntaxes/syntax.js'
import { type Entry, keysOf } from './entry.js'

/** How a file spells each placeholder of one text, by t18n's spelling. */
export type Spellings = Record<string, string>

/** Gives the spellings of a text, by the last key of its message. */
export type Speller = (name: string, text: string) => Spellings | undefined

/** Starts the tag over a compiled text that has spellings. Their JSON follows. */
export const SPELLED_TAG = 't18n:spelled '

/** By the root of a file's tree or of a locale's. They are kept apart, so that its texts stay strings. */
export const spellers: WeakMap<Mapping, Speller[]> = new WeakMap()

export function spellingsOf(entry: Entry): Spellings | undefined {
  const text = String(entry.value)
  if (entry.notes?.spellings || !text.includes('%{')) return entry.notes?.spellings
  let root = entry
  while (root.parent) root = root.parent
  for (const speller of spellers.get(root.value as Mapping) ?? []) {
    const spellings = speller(keysOf(entry).at(-1) ?? '', text)
    if (spellings) return spellings
  }
}

/** Parses a text, and gives each placeholder its own spelling, also one whose filter is off. */
export function parseSpelled(
  text: string,
  spellings: Spellings,
  switches: Switches,
  parse: (text: string) => Message,
): Message {
  const message = parse(
    text.replace(/%\{(\d)?[^{}]*\}/g, (ours, digit) =>
      switches.has(digit ? 'variables' : 'named_variables') ? ours : (spellings[ours] ?? ours),
    ),
  )
  return mapParts(message, (part) =>
    'name' in part ? { ...part, source: spellings[part.source] ?? part.source } : part,
  )
}
