/** Below this, a number with three decimals has at most 15 digits, which a double holds exactly. */
const LIMIT = 1e12

const SAMPLE = -1234567890.5

/**
 * Gives the same text as `format`, several times as fast, for numbers with up to three decimals.
 * It joins groups of digits, each cut once from what `format` wrote, so digits, separators and
 * group sizes are always CLDR's.
 */
export function fastDecimal(format: (value: number) => string): (value: number) => string {
  const characters = (value: number) => [...format(value)]
  const zero = format(0)
  const minus = format(-1).replace(format(1), '')
  const separator = characters(1e9).at(-4) as string
  // India groups by two above the thousands; Spanish leaves 1000 ungrouped, and Ewe 10000.
  const upperGroup = characters(1e9).at(-7) === separator ? 100 : 1000
  const ungroupedBelow = [1e3, 1e4].find((size) => format(size).includes(separator)) ?? 1e5
  const leading: string[] = Array(1000)
  const padded: string[] = Array(2000)
  const fractions: string[] = Array(1000)

  function whole(value: number, group: number, joint: string): string {
    if (value < group) {
      leading[value] ??= format(value)
      return leading[value]
    }
    const rest = value % group
    padded[group + rest] ??= characters(1e9 + rest)
      .slice(group > 100 ? -3 : -2)
      .join('')
    return whole((value - rest) / group, upperGroup, joint) + joint + padded[group + rest]
  }

  function fast(value: number): string {
    const size = Math.abs(value)
    const thousandths = Math.round(size * 1000)
    if (size >= LIMIT || thousandths / 1000 !== size) return format(value)
    const integer = Math.floor(size)
    const fraction = thousandths - integer * 1000
    fractions[fraction] ??= format(fraction / 1000).slice(zero.length)
    const digits = whole(integer, 1000, size < ungroupedBelow ? '' : separator)
    return (value < 0 ? minus : '') + digits + fractions[fraction]
  }

  // A locale that groups in yet another way, or not at all, stays with Intl.
  return fast(SAMPLE) === format(SAMPLE) ? fast : format
}
