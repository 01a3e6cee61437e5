import { type Field, writeLatinField } from '../../dates/field.js'
import { offsetAt, readInstant } from '../../dates/instant.js'
import { dateKindOf } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/**
 * `l(date)` and `l(date, 'full')`. It stands in for `namedDates` in a build where no call has
 * options, and each layout has been cut down to texts and fields, in the digits 0 to 9.
 */
export const plainDates: FormatKind = (value, format, options, { dates }, zone) => {
  const kind = dateKindOf(value)
  const layouts = dates[format ?? 'standard'] as (string | Field)[][] | undefined
  if (!kind || !layouts || options) return
  if (!format && kind !== 'instant' && kind !== 'day') return String(value)
  if (kind === 'time' && format !== 'time') return
  const { time, timeZone } = readInstant(value, zone)
  const wall = new Date(time + offsetAt(time, timeZone))
  return ((kind === 'day' && layouts[1]) || layouts[0])
    ?.map((piece) => (typeof piece === 'string' ? piece : writeLatinField(piece, wall)))
    .join('')
}
