import { intl } from '../intl.js'

export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

/** A CLDR category or, from a rule given to `defineLocale`, a key in R18n's manner. */
export type PluralForm = PluralCategory | number | 'n'

export type PluralRule = (count: number) => PluralForm

export type CldrRule = (count: number) => PluralCategory
type RuleOptions = Pick<Intl.PluralRulesOptions, 'type' | 'maximumFractionDigits'>

/** Tags come from catalogs and from Intl, never from a request, so this needs no bound. */
const known = new Map<string, CldrRule>()

export function pluralRule(tag: string, options: RuleOptions): CldrRule {
  const key = tag + options.type + options.maximumFractionDigits
  let rule = known.get(key)
  if (!rule) {
    rule = withTable(intl('PluralRules', options, tag))
    known.set(key, rule)
  }
  return rule
}

export function pluralCategory(tag: string, options: RuleOptions, count: number): PluralCategory {
  return pluralRule(tag, options)(count)
}

/** Intl is asked once for each class of whole numbers. */
function withTable(rules: Intl.PluralRules): CldrRule {
  const forms: PluralCategory[] = Array(3000)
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
