import type { Arguments, Lookup } from '../../messages/arguments.js'
import type { ClientCall, Helper } from '../call.js'
import { readVariable, showAbsent } from '../instructions/variable.js'
import { callOf, textOf } from '../interpreter.js'
import { asHtml } from '../manners/html.js'
import { asText } from '../manners/text.js'
import { isolateStep } from '../steps.js'

/** The client has no parser, so a default takes `%1`, `%{name}` and `%%` alone. */
const PIECE = /%(\d)\b|%\{([\w.]+)\}|%%?|[^%]+/g

function fill(name: string, source: string, call: ClientCall): unknown {
  const isCount = name === '1' || name === 'count' ? 1 : 0
  const lookup: Lookup = Number(name) ? [null, Number(name) - 1, isCount] : [name, -1, isCount]
  const value = readVariable(lookup, call)
  if (value == null) return showAbsent(lookup, source, call)
  const { isolates } = call.key.reader.bundle
  return call.manner.value(isolates ? isolateStep(value, undefined, call) : value, call)
}

export const $or: Helper =
  (key) =>
  (text: unknown, ...args: Arguments) => {
    if (key.message !== null) return textOf(key, args)
    const { locale, escapes } = key.reader.bundle
    const call = callOf({ ...key, locale }, args, escapes ? asHtml : asText)
    return `${text ?? ''}`.replace(PIECE, (source, digit?: string, braced?: string) => {
      const name = digit ?? braced
      return `${name ? fill(name, source, call) : call.manner.text(source.replace('%%', '%'))}`
    })
  }
