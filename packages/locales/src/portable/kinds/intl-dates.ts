import { readInstant } from '../../dates/instant.js'
import { writeByIntl } from '../../dates/pieces.js'
import type { LocalizeOptions } from '../../options.js'
import { isDate } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/** Whether the options say what a date shows. A number is then a timestamp. */
export function hasDateFields(options: LocalizeOptions): boolean {
  const { dateStyle, timeStyle, era, year, month, day, weekday, hour, minute, second } = options
  const hasDay = dateStyle || era || typeof year === 'string' || month || day || weekday
  return !!(hasDay || timeStyle || hour || minute || second || options.timeZoneName)
}

/** `l(date, { weekday: 'long' })`, where the options stand by themselves and Intl writes it all. */
export const intlDates: FormatKind = ({ value, format, options, timeZone, formats }) => {
  const { time, year, seconds, calendar, numberingSystem, hour12, hourCycle } = options
  // With one of these, the options act on `standard`, which takes the full formatter.
  if (format || time !== undefined || year === false || seconds || !formats.dates.standard) return
  const fits = hasDateFields(options)
    ? isDate(value) || typeof value === 'number'
    : isDate(value) && (calendar || numberingSystem) && hour12 === undefined && !hourCycle
  if (fits)
    return writeByIntl(
      { ...options, year: year === true ? undefined : year },
      readInstant(value, timeZone),
      formats.tag,
    )
}
