import { type Field, writeField } from '../../dates/field.js'
import { offsetAt, readMoment } from '../../dates/instant.js'
import { dateKindOf } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/**
 * `l(date)` and `l(date, 'full')`. It stands in for `namedDates` in a build where no call has
 * options, and where each layout has been cut down to texts and fields.
 */
export const plainDates: FormatKind = (value, format, options, { dates }, timeZone) => {
  const kind = dateKindOf(value)
  const layouts = dates[format ?? 'standard'] as (string | Field)[][] | undefined
  if (!kind || !layouts || options) return
  if (!format && kind !== 'instant' && kind !== 'day') return String(value)
  if (kind === 'time' && format !== 'time') return
  const { wall } = readMoment(value, timeZone, offsetAt)
  return ((kind === 'day' && layouts[1]) || layouts[0])
    ?.map((piece) => (typeof piece === 'string' ? piece : writeField(piece, wall)))
    .join('')
}
