import type { Entry } from '../entries/entry.js'
import { messageOf } from '../entries/message.js'
import { childOf, RULE_KEY } from '../entries/prepare.js'
import type { Arguments } from '../messages/arguments.js'
import { type MessagePart, toParts } from '../messages/parts.js'
import type { Key } from '../readers/key.js'
import { missesAreHtml } from '../readers/miss.js'
import { AS_HTML, AS_TEXT, renderMessage, textOfKey } from '../readers/text.js'
import { isMapping } from '../source/tree.js'
import { t18nSyntax } from '../syntaxes/t18n/index.js'
import type { Path } from './types.js'

export function follow(key: Key, path: Path): Key {
  if (!Array.isArray(path)) return key.find(String(path))
  return path.reduce((parent: Key, name) => parent.child(String(name)), key)
}

const hasKeys = ({ shape }: Key): boolean => shape === 'branch' || shape === 'list'

/** A branch or a list as plain data, with each message converted. */
function mapMessages(key: Key, convert: (message: Key) => unknown): unknown {
  if (!hasKeys(key)) return convert(key)
  const pairs = key.names.map((name) => {
    const child = key.child(name, false)
    return [name, child.shape ? mapMessages(child, convert) : null]
  })
  return key.shape === 'list' ? pairs.map((pair) => pair[1]) : Object.fromEntries(pairs)
}

/** With no arguments to choose by, the data of a selector is its forms. */
function formsOf(entry: Entry | undefined, key: Key): unknown {
  if (!entry) return
  if (!isMapping(entry.value)) {
    return renderMessage(messageOf(entry), entry.origin.locale, key, [], AS_TEXT)
  }
  // i18next's suffixes make a selector of a key that has a text of its own, which is its data.
  const bare = childOf(entry, entry.tag === 'context' ? 'other' : 'uncounted')
  if (bare) return formsOf(bare, key)
  const names = Object.keys(entry.value).filter((name) => name !== RULE_KEY)
  return Object.fromEntries(names.map((name) => [name, formsOf(childOf(entry, name), key)]))
}

function dataOf(key: Key, args: Arguments): unknown {
  const entry = key.message
  if (!entry) return
  if (!entry.tag && typeof entry.value !== 'string') return entry.value
  return args.length ? textOfKey(key, args) : formsOf(entry, key)
}

/** The default stands in the application's code, so it is in t18n's syntax whatever the files use. */
function textOr(key: Key, text: unknown, args: Arguments): string {
  if (key.message) return textOfKey(key, args)
  const { locale, pipeline } = key.reader
  const context = { html: false, switches: pipeline, keys: () => [] }
  const message = t18nSyntax.parse(String(text ?? ''), context)
  return renderMessage(message, locale, key, args, missesAreHtml(pipeline) ? AS_HTML : AS_TEXT)
}

function partsOf(key: Key, args: Arguments): MessagePart[] {
  const values: unknown[] = []
  const html = textOfKey(key, args, { html: true, values })
  return toParts(html, values, (entity) => key.reader.decodeEntity(entity))
}

const toText = (key: Key) => (): string => textOfKey(key, [])
/** The source, since a look in the console must not set off `onMissing`. */
const sourceOf = (key: Key): unknown => key.message?.value ?? `[${key.path}]`

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

type Helper = (key: Key, nodeOf: (key: Key) => object) => unknown

/** What every node answers to besides its keys. */
export const helpers: Record<PropertyKey, Helper> = {
  $translated: (key) => !!key.shape,
  $locale: (key) => key.best?.origin.locale.code,
  $path: (key) => key.path,
  $keys: (key) => key.names,
  $get: (key, nodeOf) => (path: Path) => nodeOf(follow(key, path).kept),
  $html:
    (key) =>
    (...args: Arguments) =>
      textOfKey(key, args, AS_HTML),
  $parts:
    (key) =>
    (...args: Arguments) =>
      partsOf(key, args),
  $data:
    (key) =>
    (...args: Arguments) =>
      mapMessages(key, (message) => dataOf(message, args)),
  $or:
    (key) =>
    (text: unknown, ...args: Arguments) =>
      textOr(key, text, args),
  toString: toText,
  valueOf: toText,
  toJSON: (key: Key) => () => mapMessages(key, (message) => textOfKey(message, [])),
  [INSPECT]: (key, nodeOf) => () => (hasKeys(key) ? mapMessages(key, nodeOf) : sourceOf(key)),
}
