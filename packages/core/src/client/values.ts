// Finds and prints the values of a call, as ../messages/arguments.ts and print.ts do on a server.
import { intl } from '@t18n/locales/intl.js'
import { isDecimal } from '@t18n/locales/values.js'
import type { Lookup } from '../bundle/code.js'
import type { Given } from '../filters/filter.js'
import { type Arguments, isBag } from '../messages/arguments.js'
import type { ClientCall } from './call.js'

const isNumeric = (value: unknown): boolean => /num|big/.test(typeof value)

export const named = (args: Arguments, name: string): Given => {
  for (const holder of args as Given[]) {
    if (typeof holder !== 'object') continue
    const value = holder?.[name] ?? name.split('.').reduce((inner, key) => inner?.[key], holder)
    if (value !== undefined) return value
  }
}

export const read = (
  args: Arguments,
  [name, position, isCount]: Lookup,
  takesBags?: unknown,
): Given => {
  const byName = name && named(args, name)
  if (byName != null) return byName
  if (position >= 0 && (takesBags || !isBag(args[position]))) return args[position]
  if (!isCount) return byName
  const count = named(args, 'count')
  return [...args, count].find(isNumeric) ?? [count, ...args].find(isDecimal)
}

/** What the bundle makes of formats, and of the common pipes. */
export const steps: Record<string, (value: Given, argument: Given, call: ClientCall) => unknown> = {
  $raw: (value) => (isNumeric(value) ? `${value}` : value),
  $case: (value, method: 'toLocaleUpperCase', call) =>
    print(value, call)[method](call.locale.language),
  $number: (value, [format, options], call) => call.locale.localize(value, format, options),
  $date: (value, format, call) =>
    call.locale.localize(typeof value === 'number' ? new Date(value) : value, format),
  $intl: (value, [kind, options, unit, offset, scale], call) =>
    intl<'RelativeTimeFormat'>(
      kind,
      { timeZone: call.bundle.timeZone, ...options },
      call.locale.formats.tag,
    ).format(
      kind === 'DateTimeFormat'
        ? +new Date(value)
        : scale
          ? (Number(value) - offset) * scale
          : value,
      unit,
    ),
}

export const print = (value: Given, call: ClientCall): string => {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return value.map((item) => print(item, call)).join(', ')
  // An invalid date has no JSON.
  const isLocal = isNumeric(value) || (value instanceof Date && value.toJSON())
  return isLocal ? call.locale.localize(value) : `${isBag(value) ? {} : (value ?? '')}`
}
