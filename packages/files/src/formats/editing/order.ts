import { PLURAL_CATEGORY } from '@t18n/core/source/tree.js'
import { compareForms, isNumberKey } from './forms.js'

/** The same on every machine: numbers by value, then the rest by their characters' codes. */
function compareKeys(a: string, b: string): number {
  const [isFirstNumber, isSecondNumber] = [isNumberKey(a), isNumberKey(b)]
  if (isFirstNumber && isSecondNumber) return Number(a) - Number(b)
  return Number(isSecondNumber) - Number(isFirstNumber) || Number(a > b) - Number(a < b)
}

/** Sorts the items of one mapping. Plural forms go from few to many, and equal keys keep their order. */
export function sortByKey<Item extends { key: string }>(items: Item[], isPlural = false): Item[] {
  const areForms = isPlural || items.every(({ key }) => PLURAL_CATEGORY.test(key))
  const compare = areForms ? compareForms : compareKeys
  const isMerge = ({ key }: Item) => Number(key === '<<')
  return items.toSorted((a, b) => isMerge(b) - isMerge(a) || compare(a.key, b.key))
}
