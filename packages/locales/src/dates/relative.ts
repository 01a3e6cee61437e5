import { intlFor } from '../facts.js'
import { DATE_FIELD, refuseOptions } from '../option-kinds.js'
import { invalidOptions, type LocalizeOptions, widthOf, withOptions } from '../options.js'
import { readClock, readNow, requireDay } from './clock.js'
import { DAY, daysBetween, timeBetween } from './human.js'

/** `3 months ago`: for a date, in the largest unit that has passed whole; for a number, in `unit`. */
export function relativeTime(code: string, value: unknown, options: LocalizeOptions): string {
  refuseOptions(options, DATE_FIELD, 'the format "relative"')
  const isCount = typeof value === 'number'
  if (isCount && !options.unit) {
    throw invalidOptions(
      'a relative number needs a unit, such as { unit: "month" }. For a timestamp, pass a Date.',
    )
  }
  const [count, unit] = isCount ? [value, options.unit as string] : distance(value, options)
  // "Last month" names a month of the calendar, which a count of whole months does not.
  const hasWords = !isCount && (unit === 'day' || count === 0)
  const { numeric = hasWords ? 'auto' : 'always', numberingSystem } = options
  const intl = intlFor(
    'RelativeTimeFormat',
    { numeric, style: widthOf(options), numberingSystem },
    code,
  )
  return withOptions(() => intl.format(count, unit as Intl.RelativeTimeFormatUnit))
}

function distance(value: unknown, options: LocalizeOptions): [count: number, unit: string] {
  const clock = requireDay(readClock(value, options.timeZone), 'relative', options)
  const now = readNow(options)
  const elapsed = timeBetween(now, clock)
  const days = daysBetween(now, clock)
  const months = monthsBetween(now.wall, clock.wall)
  const counts: Record<string, number> = {
    year: months / 12,
    quarter: months / 3,
    month: months,
    week: days / 7,
    day: days,
    hour: elapsed / 36e5,
    minute: elapsed / 6e4,
    second: elapsed / 1e3,
  }
  const countOf = (unit: string) => Math.trunc(counts[unit] ?? 0)
  const countsDays =
    clock.kind === 'day' || options.time === false || (days && Math.abs(elapsed) >= DAY)
  const units = countsDays ? ['year', 'month', 'week', 'day'] : ['hour', 'minute', 'second']
  const unit =
    options.unit?.replace(/s$/, '') ?? units.find(countOf) ?? (countsDays ? 'day' : 'second')
  return [countOf(unit), unit]
}

/** Whole months: from 31 January, one has passed on 1 March, and two on 31 March. */
function monthsBetween(from: Date, to: Date): number {
  if (to < from) return -monthsBetween(to, from)
  const monthOf = (wall: Date) => wall.getUTCFullYear() * 12 + wall.getUTCMonth()
  return monthOf(to) - monthOf(from) - (to.getUTCDate() < from.getUTCDate() ? 1 : 0)
}
