// A date's layout as plain JSON, which the server and the client both write from.
import { intl } from '../intl.js'
import { inDigits } from '../numbers/decimal.js'
import type { Instant, Moment } from './instant.js'

/** A unit of the clock, by the name of its getter on a Date. */
export type Unit =
  `getUTC${'FullYear' | 'Month' | 'Date' | 'Day' | 'Hours' | 'Minutes' | 'Seconds'}`

/** A unit's text for each value, or a number to add to it and a width to pad to. */
export type Field =
  [unit: Unit, texts: string[]] | [unit: Unit, add: number, width: number, digits?: string[]]

/** What Intl writes with these options. */
export interface IntlPiece extends Intl.DateTimeFormatOptions {
  /** The same as the server's Intl writes it, so that the browser's data does not matter. */
  spelled?: Piece[]
  /** The first year for which `spelled` holds, if not 1. */
  since?: number
}

/** A stretch of a date. A number is the index of a field that several layouts share. */
export type Piece = string | number | Field | IntlPiece

/** Gives the value of each unit, as a Date does. */
export type Calendar = Pick<Date, Unit>

export function writeField([unit, textsOrAdd, width = 0, digits]: Field, date: Calendar): string {
  const value = date[unit]()
  if (typeof textsOrAdd !== 'number') return textsOrAdd[value % textsOrAdd.length] as string
  return inDigits(`${value + textsOrAdd}`.padStart(width, '0'), digits)
}

/** Engines disagree on the narrow space before PM, which would break hydration. */
export function tidy(text = ''): string {
  return text.replaceAll('\u202f', ' ')
}

export function writeByIntl(options: object, { time, timeZone }: Instant, tag: string): string {
  return tidy(intl('DateTimeFormat', { ...options, timeZone }, tag).format(time))
}

/** @param own The date in the locale's calendar, which `spelled` follows. */
export function writePieces(
  layout: Piece[],
  moment: Moment,
  { tag, fields }: { tag: string; fields?: Field[] },
  own: Calendar = moment.wall,
): string {
  function write(pieces: Piece[], date: Calendar): string {
    let text = ''
    for (const piece of pieces) {
      if (typeof piece === 'string') text += piece
      else if (typeof piece === 'number') text += writeField(fields?.[piece] as Field, date)
      else if (Array.isArray(piece)) text += writeField(piece, date)
      else if (piece.spelled && moment.wall.getUTCFullYear() >= (piece.since ?? 1)) {
        text += write(piece.spelled, own)
      } else text += writeByIntl(piece, moment, tag)
    }
    return text
  }
  return write(layout, moment.wall)
}
