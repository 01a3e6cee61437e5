import { CHOICE, type Code } from '../../bundle/code.js'
import type { Arguments } from '../../messages/arguments.js'
import { mapValues } from '../../records.js'
import type { Helper, Key } from '../call.js'
import { textOf } from '../interpreter.js'
import { childOf, namesOf } from '../key.js'

/** A branch or a list as plain data, with each message converted. */
function mapMessages(key: Key, convert: (message: Key) => unknown): unknown {
  if (!key.exists || key.message !== null) return convert(key)
  const pairs = namesOf(key).map((name) => {
    const child = childOf(key, name)
    return [name, child.exists ? mapMessages(child, convert) : null]
  })
  return Array.isArray(key.children) ? pairs.map(([, value]) => value) : Object.fromEntries(pairs)
}

/** With no arguments to choose by, the data of a choice is its forms. */
function dataOf(message: Code, key: Key, args: Arguments): unknown {
  if (typeof message !== 'object') return message
  if (message[0] !== CHOICE || args.length) return textOf({ ...key, message }, args)
  const [, [name], forms] = message
  // i18next's suffixes make a choice of a key that has a text of its own, which is its data.
  const bare = forms[name === 'context' ? 'other' : 'uncounted']
  return bare ? dataOf(bare, key, args) : mapValues(forms, (form) => dataOf(form, key, args))
}

export const $data: Helper =
  (branch) =>
  (...args: Arguments) =>
    mapMessages(branch, (key) =>
      key.message === null ? undefined : dataOf(key.message, key, args),
    )

export const toJSON: Helper = (branch) => () => mapMessages(branch, (key) => textOf(key, []))
