import { writeDecimal } from '../../numbers/decimal.js'
import { isNumber } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/** `l(1234.5)`, from the bundle's symbols. */
export const plainNumbers: FormatKind = (value, format, options, { symbols }) => {
  if (isNumber(value) && !format && !options && symbols) return writeDecimal(value, symbols)
}
