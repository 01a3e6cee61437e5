import type { VALUE } from '../../bundle/code.js'
import { type Lookup, lookUp } from '../../messages/arguments.js'
import type { ClientCall, Runner, Written } from '../call.js'

/** @param takesBags Whether an object of named arguments can itself be the value at a position. */
export function readVariable(lookup: Lookup, call: ClientCall, takesBags?: boolean): unknown {
  const [name, position] = lookup
  const value = lookUp(call.args, lookup, takesBags)
  // Among parts, an object at a position may be a component, and no set of named arguments.
  return value ?? (call.manner.gives === 'parts' && name === null ? call.args[position] : value)
}

/** What a placeholder shows when the call gives it no value. */
export function showAbsent([name, position]: Lookup, source: string, call: ClientCall): Written {
  const { key } = call
  const answer =
    source && key.reader.parts.askMissing?.(key, 'placeholder', name ?? `${position + 1}`)
  return call.manner.value(answer ?? source, call)
}

/** A placeholder with no format and no pipe. */
export const variable: Runner<typeof VALUE> = ([, lookup, source], call) => {
  const value = readVariable(lookup as Lookup, call)
  return value == null ? showAbsent(lookup as Lookup, source, call) : call.manner.value(value, call)
}
