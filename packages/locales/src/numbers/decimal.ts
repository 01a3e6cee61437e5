import { intl } from '../intl.js'

/** How a locale writes a plain number. What is absent is as in English. */
export interface NumberSymbols {
  group: string
  decimal: string
  minus?: string
  /** The digits in the last group, and in each of the others, of which India has 2. */
  lastGroup?: number
  groupSize?: number
  /** The most digits that stay ungrouped, which is 4 in Spanish. */
  ungrouped?: number
  digits?: string[]
  NaN?: string
  '∞'?: string
}

export function inDigits(text: string, digits: string[] | undefined): string {
  return digits ? text.replace(/\d/g, (digit) => digits[+digit] as string) : text
}

const ALL_DIGITS = { maximumSignificantDigits: 21, useGrouping: false }

/** A number with all its digits, as Intl writes it, but several times as fast. */
export function writeDecimal(value: number | bigint, symbols: NumberSymbols): string {
  const { group, decimal, minus = '−', lastGroup = 3, groupSize = 3, ungrouped = 3 } = symbols
  if (value < 0) return minus + writeDecimal(-value, symbols)
  // Outside this range, JavaScript writes an exponent.
  const isPlain = typeof value === 'bigint' || (value >= 1e-6 && value < 1e21)
  const text =
    isPlain || value === 0 ? `${value}` : intl('NumberFormat', ALL_DIGITS, 'en').format(value)
  if (text === 'NaN' || text === '∞') return symbols[text] ?? text

  const point = text.indexOf('.')
  let end = point < 0 ? text.length : point
  let tail = point < 0 ? '' : decimal + text.slice(point + 1)
  if (end > ungrouped) {
    for (let size = lastGroup; end > size; size = groupSize) {
      tail = group + text.slice(end - size, end) + tail
      end -= size
    }
  }
  return inDigits(text.slice(0, end) + tail, symbols.digits)
}
