import { pluralCategory } from '@t18n/locales/numbers/plural.js'
import type { ByCount, CHOICE } from '../../bundle/code.js'
import { lookUp } from '../../messages/arguments.js'
import { chooseByCount } from '../../messages/choices.js'
import type { Runner } from '../call.js'
import { writeForm } from './form.js'

/** A choice by a count. */
export const plural: Runner<typeof CHOICE> = ([, lookup, forms, aliases, chooser], call) => {
  const [options, offset] = chooser as ByCount
  const { args, locale } = call
  const chosen = chooseByCount({ forms, aliases }, lookUp(args, lookup), args, (count) =>
    pluralCategory(locale.tag, options, Number(count) - offset),
  )
  return writeForm(forms, chosen, 'plural', call)
}
