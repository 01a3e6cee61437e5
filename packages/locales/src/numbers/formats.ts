import { cached } from '../cache.js'
import { intlTag } from '../facts.js'
import { kindsOf, NUMBER_OPTION, pickOptions } from '../option-kinds.js'
import {
  invalidOptions,
  invalidValue,
  type LocalizeOptions,
  unknownFormat,
  withOptions,
} from '../options.js'
import { fastDecimal } from './fast-decimal.js'
import { type Numeric, numberFormat, unsigned, withTrueMinus, writeNumber } from './intl.js'
import { symbolsOf } from './symbols.js'

export type NumberFormats = (value: Numeric, format?: string, options?: LocalizeOptions) => string

export const NUMBER_FORMATS = new Set(['standard', 'currency', 'percent', 'unit'])

function formatterFor(code: string, options: LocalizeOptions | undefined): Intl.NumberFormat {
  return withOptions(() => numberFormat(pickOptions(options, NUMBER_OPTION), intlTag(code)))
}

/** Locales with the same symbols share their tables. */
const plainFormat = cached((symbols: string) => fastDecimal(JSON.parse(symbols)), 100)

export function numberFormats(code: string): NumberFormats {
  let plain: ((value: number) => string) | undefined
  return (value, format = 'standard', options) => {
    if (format !== 'standard') {
      if (!NUMBER_FORMATS.has(format)) {
        throw unknownFormat(
          format,
          'standard, currency, percent or unit for a number, or pass a Date',
        )
      }
      if (options?.style && options.style !== format) {
        throw invalidOptions(`the style "${options.style}" contradicts the format "${format}".`)
      }
      options = { ...options, style: format as 'unit' }
    } else if (typeof value === 'number' && !(options && kindsOf(options) & NUMBER_OPTION)) {
      // An I18n passes its time zone with every value, and that must not cost the fast path.
      plain ??= plainFormat(JSON.stringify(symbolsOf(intlTag(code))))
      return plain(value)
    }
    return writeNumber(formatterFor(code, options), value)
  }
}

/** `3–5`, `€3.00 – €5.00` */
export function numberRange(
  code: string,
  start: Numeric,
  end: Numeric,
  options: LocalizeOptions,
): string {
  if (Number.isNaN(start) || Number.isNaN(end)) throw invalidValue('range', 'two numbers, not NaN')
  const intl = formatterFor(code, options)
  // Intl would write "~5".
  if (start === end) return writeNumber(intl, start)
  return withTrueMinus(intl.formatRangeToParts(unsigned(start), unsigned(end)))
}
