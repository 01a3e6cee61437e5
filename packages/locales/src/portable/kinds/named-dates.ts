import type { Calendar } from '../../dates/field.js'
import { writePieces } from '../../dates/pieces.js'
import { readMoment } from '../../dates/zone.js'
import { dateKindOf, isDate } from '../../values.js'
import type { FormatKind } from '../localizer.js'
import { hasIntlOptions } from '../options.js'

/** `inCalendar` turns the reader's date into the locale's calendar. */
export function writeNamedDate(
  [value, format, options, formats, timeZone]: Parameters<FormatKind>,
  inCalendar?: (wall: Date) => Calendar,
): string | undefined {
  const kind = dateKindOf(value)
  const layouts = formats.dates[format ?? 'standard']
  if (!kind || !layouts || hasIntlOptions(options)) return
  if (!format && !isDate(value)) return String(value)
  const { time, seconds, year } = options ?? {}
  const hasNoTime = (kind === 'day' || time === false) && format !== 'time'
  const variant = (hasNoTime ? 1 : seconds ? 2 : time ? 3 : 0) + (year === false ? 4 : 0)
  const layout = layouts[variant % layouts.length]
  if (!layout || (kind === 'time' && format !== 'time')) return
  const moment = readMoment(value, timeZone)
  return writePieces(
    layout,
    inCalendar ? { ...moment, own: inCalendar(moment.wall) } : moment,
    formats,
  )
}

/** `l(date, 'full', { year: false })`, from the bundle's layouts and names. */
export const namedDates: FormatKind = (...call) => {
  const [, , , { calendar }] = call
  if (!calendar) return writeNamedDate(call)
}
