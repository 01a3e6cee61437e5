import { inDigits, type NumberSymbols, writeDecimal } from './decimal.js'

/** Below this, a number with three decimals has at most 15 digits, which a double holds exactly. */
const LIMIT = 1e12

/** As an integer, with which `%` is much quicker. */
const powerOfTen = (zeros: number) => (10 ** zeros) | 0

/**
 * The same text as `writeDecimal`, twice as fast for numbers with up to three decimals: it joins
 * groups of digits that it has written before.
 */
export function fastDecimal(symbols: NumberSymbols): (value: number) => string {
  const { group, minus = '−', lastGroup = 3, groupSize = 3, ungrouped = 3, digits } = symbols
  const [lowest, upper] = [powerOfTen(lastGroup), powerOfTen(groupSize)]
  const ungroupedBelow = 10 ** ungrouped
  const leading: string[] = Array(1000)
  const padded: string[] = Array(2000)
  const fractions: string[] = Array(1000).fill('', 0, 1)

  function whole(value: number, size: number, joint: string): string {
    if (value < size) {
      leading[value] ??= inDigits(`${value}`, digits)
      return leading[value]
    }
    const rest = value % size
    padded[size + rest] ??= inDigits(`${size + rest}`.slice(1), digits)
    return whole((value - rest) / size, upper, joint) + joint + padded[size + rest]
  }

  return (value) => {
    const size = Math.abs(value)
    const thousandths = Math.round(size * 1000)
    if (size >= LIMIT || thousandths / 1000 !== size) return writeDecimal(value, symbols)
    const integer = Math.floor(size)
    const fraction = thousandths - integer * 1000
    fractions[fraction] ??= symbols.decimal + inDigits(`${fraction / 1000}`.slice(2), digits)
    const text = whole(integer, lowest, size < ungroupedBelow ? '' : group) + fractions[fraction]
    return value < 0 ? minus + text : text
  }
}
