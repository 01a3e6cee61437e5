import { readInstant } from '../../dates/instant.js'
import { writeByIntl } from '../../dates/pieces.js'
import { isDate } from '../../values.js'
import type { FormatKind } from '../localizer.js'
import { hasDateFields } from '../options.js'

/** `l(date, { weekday: 'long' })`, where the options stand by themselves and Intl writes it all. */
export const intlDates: FormatKind = (value, format, options, formats, timeZone) => {
  const { time, year, seconds, calendar, numberingSystem, hour12, hourCycle } = options ?? {}
  // With one of these, the options act on `standard`, which takes the full formatter.
  if (format || time !== undefined || year === false || seconds || !formats.dates.standard) return
  const standsAlone = hasDateFields(options)
    ? isDate(value) || typeof value === 'number'
    : isDate(value) && (calendar || numberingSystem) && hour12 === undefined && !hourCycle
  const shown = { ...options, year: year === true ? undefined : year }
  if (standsAlone) return writeByIntl(shown, readInstant(value, timeZone), formats.tag)
}
