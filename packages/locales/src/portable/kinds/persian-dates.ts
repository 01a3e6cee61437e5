import type { Calendar } from '../../dates/field.js'
import { intl } from '../../intl.js'
import type { FormatKind } from '../localizer.js'
import { writeNamedDate } from './named-dates.js'

/** Intl gives only the numbers, and in English, since an engine may lack the locale. */
function inPersian(wall: Date): Calendar {
  const format = intl('DateTimeFormat', { calendar: 'persian', timeZone: 'UTC' }, 'en')
  const parts = format.formatToParts(wall)
  const numberOf = (type: string) => Number(parts.find((part) => part.type === type)?.value)
  return Object.assign(new Date(wall), {
    getUTCFullYear: () => numberOf('year'),
    getUTCMonth: () => numberOf('month') - 1,
    getUTCDate: () => numberOf('day'),
  })
}

/** The named formats of a locale that has the Persian calendar. */
export const persianDates: FormatKind = (...call) => {
  const [, , , { calendar }] = call
  if (calendar) return writeNamedDate(call, inPersian)
}
