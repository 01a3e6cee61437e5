import type { Argument } from './tree.js'

export type Arguments = readonly unknown[]

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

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
export function named(args: Arguments, name: string, anyCase?: boolean): unknown {
  for (const holder of args) {
    let value = property(holder, name)
    if (value === undefined && name.includes('.')) value = name.split('.').reduce(property, holder)
    if (value === undefined && anyCase && isBag(holder)) {
      const lower = name.toLowerCase()
      value = Object.entries(holder as object).find(([key]) => key.toLowerCase() === lower)?.[1]
    }
    if (value !== undefined) return value
  }
  return property(option(args, 'named') ?? option(args, 'list'), name)
}

/** The first numeric argument, or `count` in an object, or else a numeric string. */
export function countOf(args: Arguments): number | bigint | string | undefined {
  const found = args.find(isNumeric) ?? named(args, 'count')
  if (isNumeric(found)) return found
  const plural = option(args, 'plural')
  if (isNumeric(plural)) return plural
  return [found, ...args].find(
    (value): value is string => typeof value === 'string' && /^[-+]?\d+(\.\d+)?$/.test(value),
  )
}

/**
 * The value that a call gives an argument, or undefined.
 *
 * @param takesBags Whether an object of named arguments can itself be the value at a position.
 */
export function argumentValue(argument: Argument, args: Arguments, takesBags?: unknown): unknown {
  const { name, position, count } = argument
  const byName =
    position === undefined || argument.either ? named(args, name, argument.anyCase) : undefined
  if (byName != null) return byName
  if (position !== undefined && (takesBags || !isBag(args[position]))) return args[position]
  return count ? countOf(args) : byName
}
