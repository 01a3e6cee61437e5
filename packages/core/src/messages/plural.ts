import type { Locale } from '@t18n/locales'
import { missingForm } from '../view/miss.js'
import { countOf, named, type Render } from './arguments.js'
import { parsePluralRule } from './gettext-rule.js'
import type { Selector } from './selectors.js'

export type PluralType = 'cardinal' | 'ordinal'

/** The numeric keys that stand for a whole category in this locale, as R18n has them. */
export function numericAliases(locale: Locale, type: PluralType): Record<string, string> {
  if (type === 'cardinal' && locale.language === 'ar') {
    return { one: '1', two: '2', few: '3', many: '4' }
  }
  const aliases: Record<string, string> = { one: '1' }
  for (const number of type === 'ordinal' ? [2, 3, 4] : [2]) {
    const category = locale.pluralize(number, type)
    if (type === 'ordinal' ? category !== 'other' : category === 'few') {
      aliases[category] ??= String(number)
    }
  }
  return aliases
}

/** `!!pl`, `!!ordinal` and untagged plurals. */
export const plural: Selector = (forms) => {
  const { get, entry } = forms
  const { locale } = entry.config
  const type = entry.tag === 'ordinal' ? 'ordinal' : 'cardinal'
  const aliases = numericAliases(locale, type)
  const rest = get('other') ?? get('n') ?? get('many')
  const ordinal = get('ordinal')
  const one = get('1')

  const exact = new Map<number, Render | undefined>([[0, get('zero')]])
  for (const key of Object.keys(entry.value)) {
    const form = get(key)
    const isExact = key === '1' || !Object.values(aliases).includes(key)
    if (form && isExact && /^-?[\d.]+$/.test(key)) exact.set(Number(key), form)
  }

  // A PO file's own rule, as `one,few,other;n==1 ? 0 : …`: the key of each form, then the expression.
  const [ruleKeys = '', expression] = String((entry.value as { $rule?: string }).$rule).split(';')
  const ownRule = expression ? parsePluralRule(expression) : undefined

  const byCategory = new Map<string | number, Render | undefined>()
  const choose = (count: number | bigint): Render | undefined => {
    const number = Number(count)
    if (ownRule && Number.isInteger(number))
      return get(ruleKeys.split(',')[ownRule(Math.abs(number))] ?? '') ?? rest
    let form = exact.get(number)
    if (form) return form
    const category = locale.pluralize(count, type)
    // French puts 0 and 1.5 under `one`, but who writes `1: Un fichier` does not mean them.
    if (category === 'one' && one && !(number > 0 && number % 1 === 0)) return get('one') ?? rest
    form = byCategory.get(category)
    if (!form) {
      form = get(String(category)) ?? get(aliases[category] ?? 'other') ?? rest
      byCategory.set(category, form)
    }
    return form
  }

  return (first, ...others) => {
    if (ordinal && named([first, ...others], 'ordinal')) return ordinal(first, ...others)
    const alone =
      typeof first === 'number' || others.length
        ? first
        : (first as { count?: unknown } | undefined)?.count
    let count = typeof alone === 'number' ? alone : countOf([first, ...others])
    if (typeof count === 'string') count = Number(count)
    const form = count === undefined ? (get('uncounted') ?? rest) : choose(count)
    if (form) return form(first, ...others)
    const name = count === undefined ? 'other' : locale.pluralize(count, type)
    return missingForm(forms, 'plural', String(name))
  }
}
