import { ON_NOTHING, type Step, type VALUE } from '../../bundle/code.js'
import type { Lookup } from '../../messages/arguments.js'
import { textOf as withoutMarkup } from '../../messages/html.js'
import type { ClientCall, Runner } from '../call.js'
import { textOf, write } from '../interpreter.js'
import { find, rootOf } from '../key.js'
import { asHtml } from '../manners/html.js'
import type { ClientPipe } from '../types.js'
import { readVariable, showAbsent, variable } from './variable.js'

/** A pipe works on text, so it must not see the tags and entities of HTML. */
function referredText(keys: string[], { key, args, manner }: ClientCall): string {
  const target = find(rootOf(key), keys)
  if (manner.gives === 'text') return textOf(target, args)
  return withoutMarkup(write(target, args, asHtml) as string)
}

function applyStep(value: unknown, [name, argument]: Step, call: ClientCall): unknown {
  const { parts, options } = call.key.reader
  const steps: Record<string, ClientPipe | undefined> = parts.steps ?? {}
  const step = (name[0] === '$' ? steps[name] : options.pipes?.[name]) as ClientPipe
  try {
    return step(value, argument, { ...call, path: call.key.path })
  } catch {
    // A translator may have chosen the step, so one that cannot take its value is skipped.
    return value
  }
}

/** Any placeholder, and a reference that has pipes. */
export const pipedValue: Runner<typeof VALUE> = (instruction, call) => {
  if (!instruction[3]) return variable(instruction, call)
  const [, lookup, source, steps, runs, keys = []] = instruction
  let value = lookup ? readVariable(lookup, call, !!runs) : referredText(keys, call)
  const isAbsent = value === null ? !runs : value === undefined && runs !== ON_NOTHING
  if (isAbsent) return showAbsent(lookup as Lookup, source, call)
  for (const step of steps) value = applyStep(value, step, call)
  return call.manner.value(value ?? '', call)
}
