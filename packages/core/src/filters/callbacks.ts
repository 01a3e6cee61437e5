// What the user's callbacks are given, and how their results are read.
import { isBag } from '../messages/arguments.js'
import { escapeHtml } from '../messages/html.js'
import { SafeHtml } from '../messages/safe.js'
import type { Chooser, MessageFunction } from './extensions.js'
import type { FilterFunction } from './filter.js'

const escapeText = (value: unknown): unknown =>
  typeof value === 'string' ? escapeHtml(value) : value

/** Escapes what `%1` and `%{name}` would show. An instance of a class has to keep its identity. */
function escapeArgument(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(escapeText)
  const isPlain = isBag(value) && [null, Object.prototype].includes(Object.getPrototypeOf(value))
  if (!isPlain) return escapeText(value)
  return Object.fromEntries(
    Object.entries(value as object).map(([name, each]) => [name, escapeText(each)]),
  )
}

/** Nothing escapes what a filter pastes into HTML afterwards, so it gets its arguments escaped. */
export function adaptFilter(filter: FilterFunction): FilterFunction {
  return (content, config, ...args) => {
    const isHtml = config.html && typeof content === 'string'
    const result = filter(content, config, ...(isHtml ? args.map(escapeArgument) : args))
    if (!(result instanceof SafeHtml)) return result
    config.html = true
    return String(result)
  }
}

/** Gives a function the call's arguments as an array that also has the named ones as properties. */
export function adaptFunction(callback: MessageFunction): Chooser {
  return (choices, args, config) => {
    const { length: _, ...names } = Object.assign(
      Object.create(null),
      ...args.filter(isBag).reverse(),
    )
    const both = Object.defineProperties([...args], Object.getOwnPropertyDescriptors(names))
    return callback(choices.split('|'), both as never, { ...config })
  }
}
