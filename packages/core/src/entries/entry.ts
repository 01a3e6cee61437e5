import type { FilterConfig } from '../filters/filter.js'
import type { Shortcut } from '../messages/shortcut.js'
import type { Message } from '../messages/tree.js'
import type { Tree } from '../source/tree.js'
import type { Origin } from './origin.js'

/** A place in a tree of keys. The root has no name, and neither has a form of a tagged message. */
export interface Address {
  readonly parent?: Address
  readonly name?: string
}

/** What passive filters have written to a value's `config`. Its children inherit them. */
export interface Notes {
  html?: boolean
  /** The syntax that a tag has put in place of the origin's. */
  syntax?: string
  /** In a compiled catalog, how the text's own file spells its placeholders. */
  spellings?: Record<string, string>
  [note: string]: unknown
}

/**
 * One locale's value for a key, after its passive filters. Every reader of a catalog shares it.
 * There are many, so the optional fields are set only where they apply.
 */
export interface Entry extends Address {
  origin: Origin
  parent?: Entry
  value: NonNullable<Tree>
  /** Null if the message can have none. */
  shortcut?: Shortcut | null
  /** It is a message, and so is the default locale's entry for its key. */
  fitsDefault?: boolean
  /** Kept only by a message that has had to be rendered without its shortcut. */
  message?: Message
  /** The tree of its text, where that had to be parsed ahead of the message. */
  parsed?: Message
  notes?: Notes
  /** The tag, if active filters wait for it. */
  tag?: string
  /** An untagged plural, whose forms are keys as well. */
  open?: boolean
  /** A branch or list that is written under another key. */
  isLinked?: boolean
  /** It had a tag that no filter knows. */
  unknownTag?: boolean
  /** A text that needs nothing but its shortcut is kept as that alone, and `childOf` makes its entry anew. */
  children?: Map<string, Entry | Shortcut | undefined>
  warned?: boolean
}

export type Shape = 'message' | 'branch' | 'list'

export function shapeOf({ tag, value }: Entry): Shape {
  if (tag || typeof value !== 'object') return 'message'
  return Array.isArray(value) ? 'list' : 'branch'
}

export function keysOf(address: Address): string[] {
  const keys: string[] = []
  for (let at: Address | undefined = address; at; at = at.parent) {
    if (at.name !== undefined) keys.push(at.name)
  }
  return keys.reverse()
}

export function pathOf(address: Address): string {
  return keysOf(address).join('.')
}

/** A new `config` for a filter, a pipe or a function of the application's. */
export function configOf(entry: Entry): FilterConfig {
  return { locale: entry.origin.locale, path: pathOf(entry), ...entry.notes }
}

/** What a filter has left in a `config`. */
export function notesOf({
  locale: _locale,
  path: _path,
  ...notes
}: FilterConfig): Notes | undefined {
  return Object.keys(notes).length ? notes : undefined
}
