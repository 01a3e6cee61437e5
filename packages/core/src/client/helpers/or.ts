import type { Arguments, Lookup } from '../../messages/arguments.js'
import type { Helper } from '../call.js'
import { showVariable } from '../instructions/variable.js'
import { callOf, standInManner, textOf } from '../interpreter.js'
import { asText } from '../manners/text.js'

/** The client has no parser, so a default takes `%1`, `%{name}` and `%%` alone. */
const PIECE = /%(\d)\b|%\{([\w.]+)\}|%%?|[^%]+/g

function lookupOf(name: string): Lookup {
  const isCount = name === '1' || name === 'count' ? 1 : 0
  return Number(name) ? [null, Number(name) - 1, isCount] : [name, -1, isCount]
}

export const $or: Helper =
  (key) =>
  (text: unknown, ...args: Arguments) => {
    if (key.message !== null) return textOf(key, args)
    const manner = standInManner(key, asText)
    const call = callOf({ ...key, locale: key.reader.bundle.locale }, args, manner)
    return `${text ?? ''}`.replace(PIECE, (source, digit?: string, braced?: string) => {
      const name = digit ?? braced
      if (name) return showVariable(lookupOf(name), source, call) as string
      return manner.text(source === '%%' ? '%' : source) as string
    })
  }
