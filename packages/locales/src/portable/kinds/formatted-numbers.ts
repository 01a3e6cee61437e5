import { writeDecimal } from '../../numbers/decimal.js'
import { numberFormat, writeNumber } from '../../numbers/intl.js'
import { isDecimal, isNumber } from '../../values.js'
import type { FormatKind } from '../localizer.js'
import { hasDateFields, hasIntlOptions } from '../options.js'

/** `l(0.5, 'percent')`, `l('9.90', { currency })`, and any number of a bundle that has no symbols. */
export const formattedNumbers: FormatKind = (value, format, options, formats) => {
  const named = formats.numbers[format ?? 'standard']
  if (typeof named !== 'object' || !(isNumber(value) || isDecimal(value))) return
  const all = { ...named, ...options }
  if (hasDateFields(options) || (isDecimal(value) && !format && !hasIntlOptions(options))) return
  if (typeof value !== 'number' || hasIntlOptions(all)) {
    return writeNumber(numberFormat(all, formats.tag), value)
  }
  if (formats.symbols) return writeDecimal(value, formats.symbols)
  return writeNumber(numberFormat({ maximumSignificantDigits: 21 }, formats.tag), value)
}
