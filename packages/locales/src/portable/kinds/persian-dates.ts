import { readMoment } from '../../dates/instant.js'
import { type Calendar, writePieces } from '../../dates/pieces.js'
import { intl } from '../../intl.js'
import type { FormatKind } from '../localizer.js'
import { layoutOf } from './named-dates.js'

/** Intl gives only the numbers, and in English, since an engine may lack the locale. */
function inCalendar(wall: Date, calendar: string): Calendar {
  const parts = intl('DateTimeFormat', { calendar, timeZone: 'UTC' }, 'en').formatToParts(wall)
  const numberOf = (type: string) => Number(parts.find((part) => part.type === type)?.value)
  return Object.assign(new Date(wall), {
    getUTCFullYear: () => numberOf('year'),
    getUTCMonth: () => numberOf('month') - 1,
    getUTCDate: () => numberOf('day'),
  })
}

/** The named formats of a locale that has the Persian calendar. */
export const persianDates: FormatKind = (call) => {
  const { formats } = call
  const layout = layoutOf(call)
  if (!layout || !formats.calendar) return
  const moment = readMoment(call.value, call.timeZone)
  return writePieces(layout, moment, formats, inCalendar(moment.wall, formats.calendar))
}
