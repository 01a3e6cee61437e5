import { type Arguments, argumentValue, countOf, isNumeric, named } from './arguments.js'
import type { Call, MessageLocale } from './call.js'
import type { Plural, Select } from './tree.js'

/** The key of the form for the first of some names that has one. Only primitives name a form. */
export function firstForm(
  { forms, aliases }: Plural | Select,
  names: unknown[],
): string | undefined {
  for (const name of names) {
    if (name == null || Object(name) === name) continue
    const key = String(name)
    if (Object.hasOwn(forms, key)) return key
    if (aliases && Object.hasOwn(aliases, key)) return aliases[key]
  }
}

export function categoryOf(part: Plural, count: number | bigint, locale: MessageLocale): string {
  const isExact = !part.of || (typeof count === 'bigint' && !part.offset)
  const number = isExact ? count : Number((Number(count) - (part.offset ?? 0)).toFixed(3))
  return String(locale.pluralize(number, part.ordinal ? 'ordinal' : 'cardinal'))
}

/** The key of the form for a count in a category. */
export function pluralForm(part: Plural, count: number, category: string): string | undefined {
  // French puts 0 and 1.5 under `one`, but who writes `1: Un fichier` does not mean them.
  const isWholeOne = category === 'one' && count > 0 && count % 1 === 0
  return firstForm(part, [`=${count}`, category, isWholeOne ? 1 : null, 'other'])
}

function selectedForm(part: Select, args: Arguments): string | undefined {
  const value = argumentValue(part.of, args)
  const name = part.nullish && value == null ? String(value) : value
  const strings = part.anyString && value === undefined ? args : []
  return firstForm(part, [name, ...strings.filter((each) => typeof each === 'string'), 'other'])
}

function countFor({ of, namedFirst }: Plural, args: Arguments): unknown {
  if (!namedFirst) return of ? argumentValue(of, args) : countOf(args)
  const n = named(args, 'n')
  // `n` goes last once more, since it may be a numeric string.
  return [named(args, 'count'), n].find(isNumeric) ?? countOf([...args, n])
}

/** The key of the form for a call, and the name of the form that was wanted. */
export function choose(
  part: Plural | Select,
  call: Call,
): [key: string | undefined, wanted: string] {
  const { args } = call
  if (part.type === 'select') return [selectedForm(part, args), 'other']
  const value = countFor(part, args)
  if ('ordinal' in part.forms && named(args, 'ordinal')) return ['ordinal', '']
  if (value == null) return [firstForm(part, ['uncounted', 'other']), 'other']
  const count = typeof value === 'bigint' ? value : Number(Object(value) === value ? NaN : value)
  const category = categoryOf(part, count, call.locale)
  const own = part.rule || part.rounded ? call.reader.choosePlural(call, part, count) : undefined
  return [own ?? pluralForm(part, Number(count), category), category]
}
