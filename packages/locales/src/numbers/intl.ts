import { intl } from '../intl.js'

/** Intl reads decimal text exactly, however long it is. */
export type Numeric = number | bigint | `${number}`

/** Intl's formatter, with the defaults of `l` filled into the options. */
export function numberFormat(options: Intl.NumberFormatOptions, tag: string): Intl.NumberFormat {
  options.style ??= options.currency ? 'currency' : options.unit ? 'unit' : 'decimal'
  // Money, percentages and `1.2K` are rounded by nature. Elsewhere no digit is lost unasked.
  if (options.style !== 'currency' && options.style !== 'percent' && !options.notation) {
    options.maximumFractionDigits ??= 20
  }
  return intl('NumberFormat', options, tag)
}

export const unsigned = (value: Numeric): Numeric => (value === 0 ? 0 : value)

/** Part by part, since the name of a unit or a currency may have a hyphen too. */
export function withTrueMinus(parts: { type: string; value: string }[]): string {
  return parts
    .map(({ type, value }) => (/minusSign/i.test(type) ? value.replace('-', '−') : value))
    .join('')
}

/** Intl's text, but with U+2212 for the minus sign, and no sign on −0. */
export function writeNumber(format: Intl.NumberFormat, value: Numeric): string {
  const text = format.format(unsigned(value))
  return text.includes('-') ? withTrueMinus(format.formatToParts(unsigned(value))) : text
}
