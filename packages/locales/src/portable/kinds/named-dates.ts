import { readMoment } from '../../dates/instant.js'
import { type Piece, writePieces } from '../../dates/pieces.js'
import { dateKindOf, isDate } from '../../values.js'
import type { FormatCall, FormatKind } from '../localizer.js'

/** The layout that a call asks for, in the order of `PortableFormats.dates`. */
export function layoutOf(call: FormatCall): Piece[] | undefined {
  const { value, format, options } = call
  const kind = dateKindOf(value)
  const fits = format ? kind && (kind !== 'time' || format === 'time') : isDate(value)
  const layouts = call.formats.dates[format ?? 'standard']
  if (!fits || !layouts || call.hasIntlOptions) return
  const hasNoTime = (kind === 'day' || options.time === false) && format !== 'time'
  const variant = hasNoTime ? 1 : options.seconds ? 2 : options.time ? 3 : 0
  return layouts[(variant + (options.year === false ? 4 : 0)) % layouts.length]
}

/** `l(date)` and `l(date, 'full')`, from the bundle's layouts and names. */
export const namedDates: FormatKind = (call) => {
  const layout = layoutOf(call)
  if (layout && !call.formats.calendar) {
    return writePieces(layout, readMoment(call.value, call.timeZone), call.formats)
  }
}
