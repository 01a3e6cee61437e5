import type { Code } from '../../bundle/code.js'
import type { Chosen } from '../../messages/choices.js'
import type { ClientCall, Written } from '../call.js'
import { missingForm, run, standInManner } from '../interpreter.js'

/** Writes the form that a choice has found, or else what stands in for it. */
export function writeForm(
  forms: Record<string, Code>,
  [found, wanted]: Chosen,
  kind: 'plural' | 'translation',
  call: ClientCall,
): Written {
  if (found !== undefined) return run(forms[found] as Code, call)
  return standInManner(call.key, call.manner).value(missingForm(call.key, kind, wanted), call)
}
