import type { Code } from '../../bundle/code.js'
import type { Chosen } from '../../messages/choices.js'
import type { ClientCall, Written } from '../call.js'
import { run } from '../interpreter.js'
import { writeMiss } from '../misses.js'

/** Writes the form that a choice has found, or else what stands in for it. */
export function writeForm(
  forms: Record<string, Code>,
  [found, wanted]: Chosen,
  kind: 'plural' | 'translation',
  call: ClientCall,
): Written {
  if (found === undefined) return writeMiss(call.key, call.manner, kind, wanted)
  return run(forms[found] as Code, call)
}
