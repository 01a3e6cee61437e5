import { numberFormat, writeNumber } from '../../numbers/intl.js'
import { isDecimal, isNumber } from '../../values.js'
import type { FormatKind } from '../localizer.js'
import { hasDateFields } from './intl-dates.js'

/** `l(0.5, 'percent')` and `l('9.90', { currency })`; plain numbers too, if a bundle has no symbols. */
export const formattedNumbers: FormatKind = ({
  value,
  format,
  options,
  hasIntlOptions,
  formats,
}) => {
  const named = formats.numbers[format ?? 'standard']
  const isNumeric = isNumber(value) || ((format || hasIntlOptions) && isDecimal(value))
  if (typeof named !== 'object' || !isNumeric || hasDateFields(options)) return
  const isPlain = typeof value === 'number' && !hasIntlOptions && !Object.keys(named).length
  const all = isPlain ? { maximumSignificantDigits: 21 } : { ...named, ...options }
  return writeNumber(numberFormat(all, formats.tag), value)
}
