// The text of a key for its reader.
import type { Entry } from '../entries/entry.js'
import { messageOf } from '../entries/message.js'
import { type Arguments, named } from '../messages/arguments.js'
import { render } from '../messages/render.js'
import { compileShortcut, run, type Shortcut } from '../messages/shortcut.js'
import type { Message } from '../messages/tree.js'
import type { Mapping } from '../source/tree.js'
import type { Key } from './key.js'
import { missingKey } from './miss.js'

/** What is asked of a message: its text, its HTML, or with `values` the HTML that `$parts` reads. */
export interface Manner {
  html: boolean
  values?: unknown[]
}

export const AS_TEXT: Manner = { html: false }
export const AS_HTML: Manner = { html: true }

/** Few messages ever leave their shortcut, so they need not keep their tree, their forms or their entry. */
function keepOnly(shortcut: Shortcut, entry: Entry): void {
  const { parent, name = '', value, notes, fitsDefault } = entry
  const isPlain = parent && fitsDefault && !notes && typeof value === 'string'
  if (isPlain && value === (parent.value as Mapping)[name]) parent.children?.set(name, shortcut)
  if (entry.parsed) entry.parsed = undefined
  if (!entry.children) return
  // A form that is prepared anew would run the application's passive filters a second time.
  const canRedo = !entry.origin.pipeline.filters.some(({ custom, passive }) => custom && passive)
  if (canRedo) entry.children = undefined
}

/** For an entry that holds more than its shortcut after all, or that readers hold on to and should share. */
export function keepWhole(entry: Entry): void {
  if (entry.name !== undefined) entry.parent?.children?.set(entry.name, entry)
}

/** Compiles a message once, for all readers. */
export function shortcutOf(entry: Entry): Shortcut | undefined {
  if (entry.shortcut === undefined) {
    entry.shortcut = compileShortcut(messageOf(entry), entry.origin.locale) ?? null
    if (entry.shortcut !== null) keepOnly(entry.shortcut, entry)
  }
  return entry.shortcut ?? undefined
}

export function renderMessage(
  message: Message,
  locale: Entry['origin']['locale'],
  key: Key,
  args: Arguments,
  { html, values }: Manner,
): string {
  return render(message, { args, locale, key, reader: key.reader, html, values })
}

/** i18next finds `status_open` by a context even where there is no `status`. */
function contextVariant(key: Key, args: Arguments): Key | undefined {
  const context = named(args, 'context')
  if (typeof context !== 'string') return
  const variant = key.reader.root.find(`${key.path}_${context}`)
  return variant.message && variant
}

export function textOfKey(key: Key, args: Arguments, manner: Manner = AS_TEXT): string {
  const entry = key.message
  if (!entry) {
    const variant = contextVariant(key, args)
    return variant ? textOfKey(variant, args, manner) : missingKey(key, manner.html)
  }
  const { locale } = entry.origin
  const quick = manner.html ? undefined : run(shortcutOf(entry), args, key.reader.formatsOf(locale))
  if (quick !== undefined) return quick
  if (entry.message === undefined) {
    entry.message = messageOf(entry)
    keepWhole(entry)
  }
  return renderMessage(entry.message, locale, key, args, manner)
}
