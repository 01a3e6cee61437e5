import { isDecimal, isNumber as isNumeric } from '@t18n/locales/values.js'
import type { Argument } from './tree.js'

export type Arguments = readonly unknown[]

export { isNumeric }

/** An object that holds named arguments, having no text of its own. */
export const isBag = (value: unknown): boolean =>
  typeof value === 'object' &&
  !!value &&
  (typeof value.toString !== 'function' || value.toString === {}.toString)

/** A property, getters included, but not one that every object has, such as `constructor`. */
function property(holder: unknown, name: string): unknown {
  if (typeof holder !== 'object' || !holder) return
  const value = (holder as Record<string, unknown>)[name]
  const inherited = typeof value === 'function' || name === '__proto__'
  return inherited && !Object.hasOwn(holder, name) ? undefined : value
}

/** vue-i18n's calls may end in options: `({}, { plural: 2 })`, `(2, { named })` or `(2, { list })`. */
const option = (args: Arguments, name: 'plural' | 'named' | 'list'): unknown =>
  property(args[1], name)

/** The value of a name, or a dotted path of names, in the first object argument that has it. */
export function named(args: Arguments, name: string): unknown {
  for (const holder of args) {
    let value = property(holder, name)
    if (value === undefined && name.includes('.')) value = name.split('.').reduce(property, holder)
    if (value !== undefined) return value
  }
  return property(option(args, 'named') ?? option(args, 'list'), name)
}

/** A name as the first object argument that has it spells it. */
function asSpelled(args: Arguments, name: string): string {
  const lower = name.toLowerCase()
  for (const holder of args) {
    if (named([holder], name) !== undefined) break
    const keys = isBag(holder) ? Object.keys(holder as object) : []
    const found = keys.find((key) => key.toLowerCase() === lower)
    if (found) return found
  }
  return name
}

/** The first numeric argument, or `count` in an object, or else a numeric string. */
export function countOf(args: Arguments): number | bigint | string | undefined {
  const found = args.find(isNumeric) ?? named(args, 'count')
  if (isNumeric(found)) return found
  const plural = option(args, 'plural')
  if (isNumeric(plural)) return plural
  return [found, ...args].find(isDecimal)
}

/** Where a value is sought: by name, then at a position unless that is -1, then as the count. */
export type Lookup = [name: string | null, position: number, isCount: 0 | 1]

export function lookupOf({ name, position, either, count }: Argument): Lookup {
  return [position === undefined || either ? name : null, position ?? -1, count ? 1 : 0]
}

/** @param takesBags Whether an object of named arguments can itself be the value at a position. */
export function lookUp(args: Arguments, lookup: Lookup, takesBags?: unknown): unknown {
  const [name, position, isCount] = lookup
  const byName = name === null ? undefined : named(args, name)
  if (byName != null) return byName
  if (position >= 0 && (takesBags || !isBag(args[position]))) return args[position]
  return isCount ? countOf(args) : byName
}

/** The value that a call gives an argument, or undefined. */
export function argumentValue(argument: Argument, args: Arguments, takesBags?: unknown): unknown {
  const spelled = argument.anyCase
    ? { ...argument, name: asSpelled(args, argument.name) }
    : argument
  return lookUp(args, lookupOf(spelled), takesBags)
}
