import { intl } from '../intl.js'
import type { NumberSymbols } from './decimal.js'

/** Undefined for 0 to 9. */
export function digitsOf(tag: string, numberingSystem?: string): string[] | undefined {
  const { format } = intl('NumberFormat', numberingSystem ? { numberingSystem } : {}, tag)
  return format(0) === '0' ? undefined : Array.from({ length: 10 }, (_, digit) => format(digit))
}

const unless = <Value>(usual: Value, value: Value) => (value === usual ? undefined : value)

/** Reads from Intl's samples how a locale writes plain numbers. */
export function symbolsOf(tag: string): NumberSymbols {
  const intlFormat = intl('NumberFormat', {}, tag)
  const { format } = intlFormat
  const parts = intlFormat.formatToParts(1e9 + 0.5)
  const textsOf = (type: string) => parts.flatMap((part) => (part.type === type ? part.value : []))
  const [group = ''] = textsOf('group')
  const sizes = group ? textsOf('integer').map((text) => [...text].length) : []
  const [lastGroup = 3, groupSize = 3] = sizes.reverse()
  const ungrouped = [2, 3, 4].find((zeros) => format(10 ** zeros).includes(group)) ?? 5
  return {
    group,
    decimal: textsOf('decimal').join(''),
    minus: unless('−', format(-1).replace(format(1), '').replace('-', '−')),
    lastGroup: unless(3, lastGroup),
    groupSize: unless(3, groupSize),
    ungrouped: unless(3, ungrouped),
    digits: digitsOf(tag),
    NaN: unless('NaN', format(Number.NaN)),
    '∞': unless('∞', format(Number.POSITIVE_INFINITY)),
  }
}
