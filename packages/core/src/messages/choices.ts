import { type Arguments, argumentValue, countOf, isNumeric, named } from './arguments.js'
import type { Call, MessageLocale } from './call.js'
import type { Plural, Select } from './tree.js'

/** What a message's tree and a bundle's code both say of a choice. */
interface Choice {
  forms: object
  aliases?: Record<string, string>
  anyString?: boolean
  nullish?: boolean
}

/** The key of the form for a call, and the name of the form that was wanted. */
export type Chosen = [key: string | undefined, wanted: string]

/** The key of the form for the first of some names that has one. Only primitives name a form. */
export function firstForm({ forms, aliases }: Choice, names: unknown[]): string | undefined {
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

/** Few plurals have any, and to look for a new name takes longer than all the rest of a choice. */
function hasExactForms({ forms, aliases }: Choice): boolean {
  for (const names of [forms, aliases]) for (const name in names) if (name[0] === '=') return true
  return false
}

/** The key of the form for a count in a category. */
export function pluralForm(part: Choice, count: number, category: string): string | undefined {
  // French puts 0 and 1.5 under `one`, but who writes `1: Un fichier` does not mean them.
  const isWholeOne = category === 'one' && count > 0 && count % 1 === 0
  return firstForm(part, [
    hasExactForms(part) ? `=${count}` : null,
    category,
    isWholeOne ? 1 : null,
    'other',
  ])
}

export function chooseByName(part: Choice, value: unknown, args: Arguments): Chosen {
  const strings = part.anyString && value === undefined ? args : []
  const name = part.nullish && value == null ? String(value) : value
  const names = [name, ...strings.filter((each) => typeof each === 'string'), 'other']
  return [firstForm(part, names), 'other']
}

export const toCount = (value: unknown): number | bigint =>
  typeof value === 'bigint' ? value : Number(Object(value) === value ? NaN : value)

export function chooseByCount(
  part: Choice,
  value: unknown,
  args: Arguments,
  categoryFor: (count: number | bigint) => string,
): Chosen {
  if ('ordinal' in part.forms && named(args, 'ordinal')) return ['ordinal', '']
  if (value == null) return [firstForm(part, ['uncounted', 'other']), 'other']
  const count = toCount(value)
  const category = categoryFor(count)
  return [pluralForm(part, Number(count), category), category]
}

/** The count of a plural that is `namedFirst`. */
export function namedCount(args: Arguments): unknown {
  const n = named(args, 'n')
  // `n` goes last once more, since it may be a numeric string.
  return [named(args, 'count'), n].find(isNumeric) ?? countOf([...args, n])
}

function countFor({ of, namedFirst }: Plural, args: Arguments): unknown {
  if (namedFirst) return namedCount(args)
  return of ? argumentValue(of, args) : countOf(args)
}

export function choose(part: Plural | Select, call: Call): Chosen {
  const { args, locale, reader } = call
  if (part.type === 'select') return chooseByName(part, argumentValue(part.of, args), args)
  const value = countFor(part, args)
  const [key, wanted] = chooseByCount(part, value, args, (count) => categoryOf(part, count, locale))
  const isSpecial = (part.rule || part.rounded) && value != null && key !== 'ordinal'
  return [(isSpecial ? reader.choosePlural(call, part, toCount(value)) : key) ?? key, wanted]
}
