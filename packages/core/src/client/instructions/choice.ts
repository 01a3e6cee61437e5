import type { CHOICE } from '../../bundle/code.js'
import type { Runner } from '../call.js'
import { plural } from './plural.js'
import { select } from './select.js'

/** For a bundle that has both kinds of choice. */
export const choice: Runner<typeof CHOICE> = (instruction, call) => {
  const [, , , , chooser] = instruction
  return Array.isArray(chooser) ? plural(instruction, call) : select(instruction, call)
}
