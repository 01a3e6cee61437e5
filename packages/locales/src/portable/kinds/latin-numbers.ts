import { intl } from '../../intl.js'
import { isNumber } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/** A smaller and slower `plainNumbers`, for locales that differ from English in their signs alone. */
export const latinNumbers: FormatKind = (value, format, options, { symbols }) => {
  if (!isNumber(value) || format || options || !symbols) return
  const { group, decimal, ungrouped = 3 } = symbols
  const signs: Record<string, string | undefined> = {
    '-': '−',
    ',': group,
    '.': decimal,
    NaN: symbols.NaN,
  }
  const useGrouping = Math.abs(Number(value)) >= 10 ** ungrouped
  const maximumSignificantDigits = typeof value === 'number' ? 21 : undefined
  return intl('NumberFormat', { useGrouping, maximumSignificantDigits }, 'en')
    .format(value === 0 ? 0 : value)
    .replace(/[-,.]|NaN/g, (sign) => signs[sign] ?? sign)
}
