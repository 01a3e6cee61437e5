import { readInstant } from '@t18n/locales/dates/instant.js'
import { intl } from '@t18n/locales/intl.js'
import type { IntlFormat } from './tree.js'

interface Formatter {
  format(value: unknown, unit?: string): string
}

/** Text is read as `l` reads it: a day, or a time with no offset, is the same in every zone. */
function readDate(
  value: unknown,
  options: Intl.DateTimeFormatOptions,
): [Date, Intl.DateTimeFormatOptions] {
  const { kind, time } = readInstant(value, options.timeZone)
  const date = new Date(time)
  if (kind === 'instant') return [date, options]
  const { dateStyle, day, timeStyle, hour } = options
  const showsDay = dateStyle || day || !(timeStyle || hour)
  // Date reads 30 February as a day in March.
  const lacksDay = kind === 'time' ? showsDay : !`${value}`.startsWith(date.toJSON().slice(0, 10))
  if (lacksDay) throw new RangeError(`"${value}" names no day.`)
  // It has no zone to name.
  const style = timeStyle === 'long' || timeStyle === 'full' ? 'medium' : timeStyle
  const zoneless = { ...options, timeStyle: style, timeZone: 'UTC', timeZoneName: undefined }
  return [date, zoneless]
}

/** Exactly what `Intl` writes, as the other libraries do. Throws for a value that it refuses. */
export function formatIntl(
  value: unknown,
  { kind, options = {}, unit, offset = 0, scale = 1 }: IntlFormat,
  tag: string,
  timeZone?: string,
): string {
  if (kind === 'DateTimeFormat') {
    const [date, all] = readDate(value, { timeZone, ...options })
    return intl(kind, all, tag).format(date)
  }
  const isShifted = offset || scale !== 1
  const formatter: Formatter = intl(kind, options, tag)
  return formatter.format(isShifted ? (Number(value) - offset) * scale : value, unit)
}
