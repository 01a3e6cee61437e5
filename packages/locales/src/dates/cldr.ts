import type { Clock } from './clock.js'
import { dateTimeFormat, tidy } from './intl.js'

export type Writer = (clock: Clock) => string

export function joinWriters(writers: Writer[]): Writer {
  return (clock) => {
    let text = ''
    for (const write of writers) text += write(clock)
    return text
  }
}

/**
 * Writes a date as Intl does, or only one part of it. Each part depends on one field of the clock,
 * so Intl is asked once for each month, hour and so on. `months` replaces the names of the months.
 */
export function cldrWriter(
  code: string,
  options: Intl.DateTimeFormatOptions,
  only?: Intl.DateTimeFormatPartTypes,
  months?: readonly string[],
): Writer {
  const intl = dateTimeFormat(code, { ...options, timeZone: 'UTC' })
  const parts = (wall: number) =>
    intl.formatToParts(wall).filter(({ type }) => !only || type === only)
  const partAt = (index: number, { wall }: Clock) => tidy(parts(wall)[index]?.value)
  const exact: Writer = (clock) => (only ? partAt(0, clock) : tidy(intl.format(clock.wall)))
  const { calendar } = intl.resolvedOptions()
  if (!/gregory|buddhist/.test(calendar)) return exact

  const fast = joinWriters(
    parts(0).map(({ type, value }, index): Writer => {
      const sample = tidy(value)
      if (type === 'literal') return () => sample
      const field = (type === 'era' ? 'year' : type === 'dayPeriod' ? 'hour' : type) as 'day'
      const isName = type === 'month' && /\D/.test(sample)
      const texts = [...((isName && months) || [])]
      return (clock) => {
        texts[clock[field]] ??= partAt(index, clock)
        return texts[clock[field]] as string
      }
    }),
  )
  const withOwnMonths: Writer = (clock) =>
    parts(clock.wall)
      .map(
        ({ type, value }) =>
          (type === 'month' && /\D/.test(value) && months?.[clock.month]) || tidy(value),
      )
      .join('')
  const slow = months && calendar === 'gregory' ? withOwnMonths : exact
  // Earlier, the Buddhist calendar follows the Julian months. The upper end bounds the memory.
  return (clock) => (clock.year > 1582 && clock.year < 3000 ? fast : slow)(clock)
}
