import { intl } from '../intl.js'
import type { NumberSymbols } from './decimal.js'

/** Undefined for 0 to 9. */
export function digitsOf(tag: string, numberingSystem?: string): string[] | undefined {
  const format = intl('NumberFormat', { numberingSystem, useGrouping: false }, tag)
  const digits = [...format.format(9876543210)].reverse()
  return digits[0] === '0' ? undefined : digits
}

const unless = <Value>(usual: Value, value: Value) => (value === usual ? undefined : value)

/** Reads from Intl's samples how a locale writes plain numbers. */
export function symbolsOf(tag: string): NumberSymbols {
  const format = intl('NumberFormat', {}, tag)
  const partsOf = (value: number, type: string) =>
    format.formatToParts(value).flatMap((part) => (part.type === type ? part.value : []))
  const [, secondGroup = '000'] = partsOf(1e8, 'integer')
  const ungrouped = [3, 4].find((zeros) => partsOf(10 ** zeros, 'group').length) ?? 5
  return {
    group: partsOf(1e8, 'group')[0] ?? '',
    decimal: partsOf(0.5, 'decimal')[0] as string,
    minus: unless('−', format.format(-1).replace(format.format(1), '').replace('-', '−')),
    groupSize: unless(3, [...secondGroup].length),
    ungrouped: unless(3, ungrouped),
    digits: digitsOf(tag),
    NaN: unless('NaN', format.format(Number.NaN)),
    '∞': unless('∞', format.format(Number.POSITIVE_INFINITY)),
  }
}
