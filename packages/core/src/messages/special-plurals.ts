// The plurals that CLDR's category of the count does not settle. Few catalogs have any.
import { cached } from '@t18n/locales/cache.js'
import { intl } from '@t18n/locales/intl.js'
import { numberOptions } from '../pipes/numbers.js'
import type { Call } from './call.js'
import { categoryOf, firstForm, pluralForm } from './choices.js'
import { parsePluralRule } from './gettext-rule.js'
import type { Plural } from './tree.js'

/** A catalog has about one rule a locale. */
const ruleFor = cached((expression: string) => parsePluralRule(expression))

function byOwnRule(part: Plural, count: number): string | undefined {
  const [keys = '', expression = ''] = (part.rule as string).split(';')
  const rule = ruleFor(expression)
  return firstForm(part, [keys.split(',')[rule(Math.abs(count))], 'other'])
}

/** The digits that the pipe `number` shows, in ASCII: `1.0`, `26` for 26%, `1200` for 1.2K. */
function digitsShown(count: number, style: string): string {
  const options = { ...numberOptions(style), useGrouping: false }
  const text = intl('NumberFormat', options, 'en').format(count)
  // Millions are a class of their own in French and its like, whatever digits lead them.
  if (/[MBT]/.test(text)) return '1000000'
  return text.endsWith('K')
    ? String(Math.round(Number.parseFloat(text) * 1000))
    : text.replace('%', '')
}

/** Zeros after the point count: English has `1 hour`, but `1.0 hours`. */
function categoryWithZeros(shown: string, code: string): string {
  const digits = shown.split('.')[1]?.length
  return intl('PluralRules', { minimumFractionDigits: digits }, code).select(Number(shown))
}

/** A form that rounds the count gives way to the form for the number as it is shown. */
function byNumberShown(part: Plural, count: number, { locale }: Call): string | undefined {
  const key = pluralForm(part, count, categoryOf(part, count, locale))
  if (key === undefined || !Object.hasOwn(part.rounded ?? {}, key)) return key
  const shown = digitsShown(count, part.rounded?.[key] as string)
  const number = Number(shown)
  if (shown.includes('.') && shown.endsWith('0')) {
    return firstForm(part, [categoryWithZeros(shown, locale.language), 'other'])
  }
  const byRule = part.rule && Number.isInteger(number) ? byOwnRule(part, number) : undefined
  return byRule ?? pluralForm(part, number, categoryOf(part, number, locale))
}

/** The key of the form of a plural that has a PO file's rule, or that rounds its count. */
export function chooseSpecialPlural(
  call: Call,
  part: Plural,
  count: number | bigint,
): string | undefined {
  const number = Number(count)
  if (!Number.isFinite(number)) return
  if (part.rule && Number.isInteger(number)) return byOwnRule(part, number)
  return part.rounded && Number.isSafeInteger(Math.round(number))
    ? byNumberShown(part, number, call)
    : undefined
}
