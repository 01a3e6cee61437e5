import { getLocale } from '@t18n/locales'

/** Enough numbers to meet every case of every language's plural rule. */
function sampleCounts(): number[] {
  return [...Array(201).keys(), 1000, 1001, 1_000_000, 0.5, 1.5, 2.5]
}

/** A count's category, under a rule from `defineLocale` too. */
export function categoryOf(locale: string, count: number): string {
  const category = String(getLocale(locale).pluralize(count))
  return category === 'n' ? 'other' : category
}

/** The categories that a locale uses, those that only fractions have included. */
export function categoriesOf(locale: string): Set<string> {
  return new Set(sampleCounts().map((count) => categoryOf(locale, count))).add('other')
}

/** The same for one category. Intl is slow to ask, and the first few counts usually settle it. */
export function usesCategory(locale: string, name: string): boolean {
  return name === 'other' || sampleCounts().some((count) => categoryOf(locale, count) === name)
}
