import type { CHOICE } from '../../bundle/code.js'
import { lookUp } from '../../messages/arguments.js'
import { chooseByName } from '../../messages/choices.js'
import type { Runner } from '../call.js'
import { writeForm } from './form.js'

/** A choice by a name, such as a gender. */
export const select: Runner<typeof CHOICE> = (instruction, call) => {
  const [, lookup, forms, aliases, anyString, rule] = instruction
  const choice = { forms, aliases, anyString: !!anyString, nullish: rule === 'nullish' }
  const chosen = chooseByName(choice, lookUp(call.args, lookup), call.args)
  return writeForm(forms, chosen, 'translation', call)
}
