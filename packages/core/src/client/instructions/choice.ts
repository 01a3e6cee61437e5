import type { CHOICE } from '../../bundle/code.js'
import { namedCount } from '../../messages/choices.js'
import type { Runner } from '../call.js'
import { plural, writePlural } from './plural.js'
import { select } from './select.js'

/** Every kind of choice. */
export const choice: Runner<typeof CHOICE> = (instruction, call) => {
  const [, , , , chooser, rule] = instruction
  if (rule === 'namedFirst') return writePlural(instruction, namedCount(call.args), call)
  return Array.isArray(chooser) ? plural(instruction, call) : select(instruction, call)
}
