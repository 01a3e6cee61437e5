import { type CldrRule, pluralRule } from '@t18n/locales/numbers/plural.js'
import type { ByCount, CHOICE } from '../../bundle/code.js'
import { lookUp } from '../../messages/arguments.js'
import { chooseByCount } from '../../messages/choices.js'
import type { ClientCall, Of, Runner, Written } from '../call.js'
import { writeForm } from './form.js'

/** By a plural's options, which are an object of its own. That is quicker than a key of text. */
const rules = new WeakMap<object, CldrRule>()

export function writePlural(
  instruction: Of<typeof CHOICE>,
  value: unknown,
  call: ClientCall,
): Written {
  const [, , forms, aliases, chooser] = instruction
  const [options, offset] = chooser as ByCount
  const rule = rules.get(options) ?? pluralRule(call.locale.tag, options)
  rules.set(options, rule)
  const categoryFor = (count: number | bigint): string => rule(Number(count) - offset)
  const chosen = chooseByCount({ forms, aliases }, value, call.args, categoryFor)
  return writeForm(forms, chosen, 'plural', call)
}

/** A choice by a count. */
export const plural: Runner<typeof CHOICE> = (instruction, call) =>
  writePlural(instruction, lookUp(call.args, instruction[1]), call)
