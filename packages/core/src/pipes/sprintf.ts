// Ruby's `sprintf` for one value. It is the same in every locale.
import { type BuiltInPipe, plainText } from './pipe.js'

const FORMAT = /^%([-+#0 ]{0,5})([1-9]\d{0,2})?(?:\.(\d{0,2}))?([bBdiouxXeEfgGcps])$/
const RADIXES: Record<string, number> = { b: 2, o: 8, d: 10, i: 10, u: 10, x: 16 }
const PREFIXES: Record<string, string> = { b: '0b', o: '0', x: '0x' }

/** JavaScript rounds an exact half up, and C to the even digit. */
function halfToEven(write: (digits: number) => string, digits: number): string {
  const [exact = '', exponent = ''] = write(100).split(/(?=e)/)
  const end = exact.indexOf('.') + 1 + digits
  const kept = exact.slice(0, digits ? end : end - 1)
  return /^50*$/.test(exact.slice(end)) && /[02468]$/.test(kept) ? kept + exponent : write(digits)
}

function fixed(number: number, digits: number): string {
  // From here on, `toFixed` writes an exponent.
  if (number >= 1e21) return BigInt(number) + (0).toFixed(digits).slice(1)
  return halfToEven((count) => number.toFixed(count), digits)
}

function scientific(number: number, digits: number): string {
  const text = halfToEven((count) => number.toExponential(count), digits)
  return text.replace(/(e[-+])(\d)$/, '$10$2')
}

/** `%g`: so many significant digits, without the zeros that end a fraction. */
function general(number: number, digits: number): string {
  const short = scientific(number, digits - 1)
  const exponent = Number(short.split('e')[1])
  const text = exponent < -4 || exponent >= digits ? short : fixed(number, digits - 1 - exponent)
  const [mantissa = '', rest = ''] = text.split(/(?=e)/)
  let end = mantissa.length
  while (mantissa.includes('.') && mantissa[end - 1] === '0') end--
  return mantissa.slice(0, mantissa[end - 1] === '.' ? end - 1 : end) + rest
}

/** A number's digits, and whether it is below zero. */
function digitsOf(value: unknown, type: string, precision?: number): [string, boolean] {
  const number = Number(String(value).trim() || Number.NaN)
  if (!Number.isFinite(number)) throw new TypeError('the value is not a number.')
  const radix = RADIXES[type]
  if (radix) {
    const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(number))
    const digits = (whole < 0 ? -whole : whole).toString(radix)
    return [digits.padStart(precision ?? 0, '0'), whole < 0]
  }
  const size = Math.abs(number)
  if (type === 'g') return [general(size, (precision ?? 6) || 1), number < 0]
  return [(type === 'f' ? fixed : scientific)(size, precision ?? 6), number < 0]
}

function pad(text: string, width: number, flags: string): string {
  const spaces = ' '.repeat(Math.max(width - [...text].length, 0))
  return flags.includes('-') ? text + spaces : spaces + text
}

/** `sprintf:"%05.2f"`. It serves Rails' `%<price>05.2f`. */
export const sprintf: BuiltInPipe = (value, format = '%s', call) => {
  const [, flags = '', width = 0, decimals, conversion] = FORMAT.exec(format) ?? []
  if (!conversion) throw new TypeError(`"${format}" is no format, such as "%.2f".`)
  const precision = decimals === undefined ? undefined : Number(decimals)
  const type = conversion.toLowerCase()

  if ('csp'.includes(type)) {
    let text = typeof value === 'number' ? String(value) : plainText(value, call)
    if (type === 'c' && typeof value === 'number') text = String.fromCodePoint(value)
    if (type === 'p' && typeof value === 'string') text = JSON.stringify(value)
    return pad([...text].slice(0, type === 'c' ? 1 : precision).join(''), Number(width), flags)
  }

  const [digits, isNegative] = digitsOf(value, type, precision)
  const sign = isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '')
  const lead = sign + ((flags.includes('#') && digits !== '0' && PREFIXES[type]) || '')
  const hasZeros = flags.includes('0') && !flags.includes('-') && !(decimals && type in RADIXES)
  const text = lead + digits.padStart(hasZeros ? Number(width) - lead.length : 0, '0')
  return pad(type === conversion ? text : text.toUpperCase(), Number(width), flags)
}
