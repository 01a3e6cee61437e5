import { writeDecimal } from '../../numbers/decimal.js'
import { isNumber } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/** `l(1234.5)`, from the bundle's symbols. */
export const plainNumbers: FormatKind = ({
  value,
  format = 'standard',
  hasIntlOptions,
  formats,
}) => {
  if (isNumber(value) && format === 'standard' && !hasIntlOptions && formats.symbols) {
    return writeDecimal(value, formats.symbols)
  }
}
