import { isBag, isNumeric } from './arguments.js'
import type { Call } from './call.js'

/** A value as a placeholder shows it: numbers and dates localized, the rest as their own text. */
export function printWith(value: unknown, locale: { localize(value: unknown): string }): string {
  // An invalid date must not fail a call that worked before a translator added its placeholder.
  if (isNumeric(value) || value instanceof Date) {
    try {
      return locale.localize(value)
    } catch {
      return String(value)
    }
  }
  if (Array.isArray(value)) return value.map((item) => printWith(item, locale)).join(', ')
  // String() would throw on an object with no prototype, such as a parsed query string.
  return isBag(value) ? '[object Object]' : String(value ?? '')
}

export function print(value: unknown, call: Call): string {
  return printWith(value, { localize: (each) => call.reader.localize(call, each) })
}
