import { cached } from '../cache.js'
import { intlTags } from '../facts.js'
import { kindsOf, NUMBER_OPTION, pickOptions } from '../option-kinds.js'
import {
  invalidOptions,
  invalidValue,
  type LocalizeOptions,
  unknownFormat,
  withOptions,
} from '../options.js'
import { fastDecimal } from './fast-decimal.js'

/** Intl reads decimal text exactly, however long it is. */
export type Numeric = number | bigint | `${number}`

export type NumberFormats = (value: Numeric, format?: string, options?: LocalizeOptions) => string

export const NUMBER_FORMATS = new Set(['standard', 'currency', 'percent', 'unit'])

const DECIMAL = /^[-+]?\d+(\.\d+)?$/

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** Text such as `'1234.50'`, in which databases give money. */
export function isDecimal(value: unknown): value is `${number}` {
  return typeof value === 'string' && DECIMAL.test(value)
}

const unsigned = (value: Numeric) => (value === 0 ? 0 : value)

/** Part by part, since the name of a unit or a currency may have a hyphen too. */
function withTrueMinus(parts: { type: string; value: string }[]): string {
  return parts
    .map(({ type, value }) => (/minusSign/i.test(type) ? value.replace('-', '−') : value))
    .join('')
}

/** Intl's text, but with U+2212 for the minus sign, and no sign on −0. */
function write(intl: Intl.NumberFormat, value: Numeric): string {
  const text = intl.format(unsigned(value))
  return text.includes('-') ? withTrueMinus(intl.formatToParts(unsigned(value))) : text
}

/** One cache for all locales, since readers' regions multiply them. */
const formatters = cached((_key: string, [code, given]: [string, LocalizeOptions | undefined]) => {
  const options = pickOptions<Intl.NumberFormatOptions>(given, NUMBER_OPTION)
  options.style ??= options.currency ? 'currency' : options.unit ? 'unit' : 'decimal'
  // Money, percentages and `1.2K` are rounded by nature. Elsewhere no digit is lost unasked.
  if (!/currency|percent/.test(options.style) && !options.notation) {
    options.maximumFractionDigits ??= 20
  }
  return withOptions(() => new Intl.NumberFormat(intlTags(code), options))
}, 1000)

function formatterFor(code: string, options: LocalizeOptions | undefined): Intl.NumberFormat {
  let key = code
  for (const name in options) {
    const value = options[name as 'unit']
    if (name !== 'timeZone' && typeof value !== 'object') key += `;${name}=${value}`
  }
  return formatters(key, [code, options])
}

/** Locales that write these samples alike write all numbers alike, and share their tables. */
const SAMPLES = [-1234567890.5, 1000, 10000]
const sharedDecimal = cached(
  (_samples: string, intl: Intl.NumberFormat) => fastDecimal((value) => write(intl, value)),
  100,
)

function plainFormat(code: string): (value: number) => string {
  const intl = new Intl.NumberFormat(intlTags(code), { maximumSignificantDigits: 21 })
  const samples = [...SAMPLES, Number.NaN, 1 / 0].map((sample) => intl.format(sample))
  return sharedDecimal(samples.join(';'), intl)
}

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
      plain ??= plainFormat(code)
      return plain(value)
    }
    return write(formatterFor(code, options), value)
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
  if (start === end) return write(intl, start)
  return withTrueMinus(intl.formatRangeToParts(unsigned(start), unsigned(end)))
}
