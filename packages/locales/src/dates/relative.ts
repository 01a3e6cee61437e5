import { cached } from '../cache.js'
import { intlTags } from '../facts.js'
import { DATE_FIELD, refuseOptions } from '../option-kinds.js'
import { invalidOptions, type LocalizeOptions, widthOf, withOptions } from '../options.js'
import { type Clock, DAY, daysBetween, readClock, readNow, requireDay } from './clock.js'

type Options = Intl.RelativeTimeFormatOptions & { numberingSystem?: string }
type Unit = Intl.RelativeTimeFormatUnit

const formatters = cached(
  (_key: string, [code, options]: [string, Options]) =>
    withOptions(() => new Intl.RelativeTimeFormat(intlTags(code), options)),
  200,
)

export function relativeFormat(code: string, options: Options): Intl.RelativeTimeFormat {
  return formatters(code + JSON.stringify(options), [code, options])
}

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
  const intl = relativeFormat(code, { numeric, style: widthOf(options), numberingSystem })
  return withOptions(() => intl.format(count, unit as Unit))
}

function distance(value: unknown, options: LocalizeOptions): [count: number, unit: string] {
  const clock = readClock(value, options.timeZone)
  if (clock.isTimeOfDay) requireDay(clock, 'relative', options)
  const now = readNow(clock, options)
  const elapsed = clock.time - now.time
  const days = daysBetween(now, clock)
  const months = monthsBetween(now, clock)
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
  const countsDays = clock.isDay || options.time === false || (days && Math.abs(elapsed) >= DAY)
  const units = countsDays ? ['year', 'month', 'week', 'day'] : ['hour', 'minute', 'second']
  const unit = options.unit?.replace(/s$/, '') ?? units.find(countOf) ?? (units.at(-1) as string)
  return [countOf(unit), unit]
}

/** Whole months: from 31 January, one has passed on 1 March, and two on 31 March. */
function monthsBetween(from: Clock, to: Clock): number {
  if (to.wall < from.wall) return -monthsBetween(to, from)
  return (to.year - from.year) * 12 + to.month - from.month - (to.day < from.day ? 1 : 0)
}
