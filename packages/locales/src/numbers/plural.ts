import { cached } from '../cache.js'
import { intlTags } from '../facts.js'

export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

/** A CLDR category or, from a rule given to `defineLocale`, a key in R18n's manner. */
export type PluralForm = PluralCategory | number | 'n'

export type PluralRule = (count: number) => PluralForm

/** CLDR's rule for a locale. The regions of a language share it, and its table. */
export function pluralRule(code: string, type: Intl.PluralRuleType): PluralRule {
  // The category must suit the number as printed, with all its digits: 1.0001 is not `one`.
  const rules = new Intl.PluralRules(intlTags(code), { type, maximumFractionDigits: 20 })
  return sharedRule(`${rules.resolvedOptions().locale} ${type}`, rules)
}

const sharedRule = cached((_key: string, rules: Intl.PluralRules) => withTable(rules), 200)

/** Intl is asked once for each class of whole numbers. */
function withTable(rules: Intl.PluralRules): PluralRule {
  const forms: PluralForm[] = Array(3000)
  return (count) => {
    if (!Number.isSafeInteger(count)) return rules.select(count)
    // Past 999, rules read the last three digits and, when those are zeros, the three before.
    const size = Math.abs(count)
    const last = size % 1000
    const slot = size < 1000 ? size : last ? 1000 + last : 2000 + (size % 1e6) / 1000
    forms[slot] ??= rules.select(size)
    return forms[slot]
  }
}

/** A number in the same plural class as a bigint, whose last digits `Number` could lose. */
export function foldBigint(count: bigint): number {
  const near = Number(count)
  return Number.isSafeInteger(near) ? near : Math.sign(near) * 1e15 + Number(count % 1000000n)
}
