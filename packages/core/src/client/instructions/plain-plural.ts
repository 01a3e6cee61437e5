import { intl } from '@t18n/locales/intl.js'
import type { ByCount, CHOICE, Code } from '../../bundle/code.js'
import { lookUp } from '../../messages/arguments.js'
import { toCount } from '../../messages/choices.js'
import type { Runner } from '../call.js'
import { run } from '../interpreter.js'

/** A plural that has `other`, and whose forms are all named by a category or as `=5`. */
export const plainPlural: Runner<typeof CHOICE> = ([, lookup, forms, , chooser], call) => {
  const [options] = chooser as ByCount
  // Every language has NaN under `other`.
  const count = Number(toCount(lookUp(call.args, lookup) ?? Number.NaN))
  const category = intl('PluralRules', options, call.locale.tag).select(count)
  return run((forms[`=${count}`] ?? forms[category] ?? forms.other) as Code, call)
}
