import { intl } from '../intl.js'

export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

/** A CLDR category or, from a rule given to `defineLocale`, a key in R18n's manner. */
export type PluralForm = PluralCategory | number | 'n'

export type PluralRule = (count: number) => PluralForm

const tables = new WeakMap<Intl.PluralRules, PluralCategory[]>()

/** CLDR's rule, which asks Intl once for each class of whole numbers. Keep it, if it is hot. */
export function pluralRule(
  tag: string,
  options: Intl.PluralRulesOptions,
): (count: number) => PluralCategory {
  const rules = intl('PluralRules', options, tag)
  const forms = tables.get(rules) ?? Array<PluralCategory>(3000)
  tables.set(rules, forms)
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
