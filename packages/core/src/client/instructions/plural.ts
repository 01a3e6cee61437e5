import { pluralCategory } from '@t18n/locales/numbers/plural.js'
import type { ByCount, CHOICE } from '../../bundle/code.js'
import { lookUp } from '../../messages/arguments.js'
import { chooseByCount } from '../../messages/choices.js'
import type { ClientCall, Of, Runner, Written } from '../call.js'
import { writeForm } from './form.js'

export function writePlural(
  instruction: Of<typeof CHOICE>,
  value: unknown,
  call: ClientCall,
): Written {
  const [, , forms, aliases, chooser] = instruction
  const [options, offset] = chooser as ByCount
  const chosen = chooseByCount({ forms, aliases }, value, call.args, (count) =>
    pluralCategory(call.locale.tag, options, Number(count) - offset),
  )
  return writeForm(forms, chosen, 'plural', call)
}

/** A choice by a count. */
export const plural: Runner<typeof CHOICE> = (instruction, call) =>
  writePlural(instruction, lookUp(call.args, instruction[1]), call)
