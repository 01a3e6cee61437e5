import { cached } from '@t18n/locales/cache.js'
import { isDate, isFloatingTime, readClock, requireDay } from '@t18n/locales/dates/clock.js'
import type { IntlFormat } from './tree.js'

interface Formatter {
  format(value: unknown, unit?: string): string
}

/** Zones and regions come from requests, so this is bounded. */
const formatterFor = cached(
  (_key: string, [kind, tags, options]: [IntlFormat['kind'], string[], object?]) => {
    return new Intl[kind as 'NumberFormat'](tags, options) as Formatter
  },
)

/** Text is read as `l` reads it: a day, or a time with no offset, is the same in every zone. */
function readDate(
  value: unknown,
  options: Intl.DateTimeFormatOptions,
): [Date, Intl.DateTimeFormatOptions] {
  const isIsoText = typeof value === 'string' && (isFloatingTime(value) || isDate(value))
  const clock = isIsoText ? readClock(value, 'UTC') : undefined
  if (!clock?.isFloating) return [new Date(value as number), options]
  const { timeStyle, hour, minute } = options
  if (clock.isTimeOfDay) requireDay(clock, timeStyle || hour || minute ? 'time' : 'date', options)
  // It has no zone to name.
  const style = timeStyle === 'long' || timeStyle === 'full' ? 'medium' : timeStyle
  const zoneless = { ...options, timeStyle: style, timeZone: 'UTC', timeZoneName: undefined }
  return [new Date(clock.time), zoneless]
}

/** Exactly what `Intl` writes, as the other libraries do. Throws for a value that it refuses. */
export function formatIntl(
  value: unknown,
  { kind, options, unit, offset = 0, scale = 1 }: IntlFormat,
  tags: string[],
  timeZone?: string,
): string {
  const formatter = (all?: object): Formatter =>
    formatterFor(kind + tags + JSON.stringify(all), [kind, tags, all])
  if (kind === 'DateTimeFormat') {
    const [date, all] = readDate(value, { timeZone, ...options })
    return formatter(all).format(date)
  }
  const isShifted = offset || scale !== 1
  return formatter(options).format(isShifted ? (Number(value) - offset) * scale : value, unit)
}
