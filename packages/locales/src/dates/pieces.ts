// A date's layout as plain JSON, which the server and the client both write from.
import { intl } from '../intl.js'
import { type Calendar, type Field, writeField } from './field.js'
import type { Instant, Moment } from './instant.js'

/** What Intl writes with these options. */
export interface IntlPiece extends Intl.DateTimeFormatOptions {
  /** The same as the server's Intl writes it, so that the browser's data does not matter. */
  spelled?: Piece[]
  /** The first year for which `spelled` holds, if not 1. */
  since?: number
}

/** A stretch of a date. A number is the index of a field that several layouts share. */
export type Piece = string | number | Field | IntlPiece

/** Engines disagree on the narrow space before PM, which would break hydration. */
export function tidy(text = ''): string {
  return text.replaceAll('\u202f', ' ')
}

export function writeByIntl(options: object, { time, timeZone }: Instant, tag: string): string {
  // The keys of an object that was made by a spread take much longer to list.
  return tidy(intl('DateTimeFormat', Object.assign({}, options, { timeZone }), tag).format(time))
}

/** `moment.own` is the date in the locale's calendar, which `spelled` follows. */
export function writePieces(
  pieces: Piece[],
  moment: Moment & { own?: Calendar },
  formats: { tag: string; fields?: Field[] },
  date: Calendar = moment.wall,
): string {
  let text = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece
    else if (typeof piece === 'number') text += writeField(formats.fields?.[piece] as Field, date)
    else if (Array.isArray(piece)) text += writeField(piece, date)
    else if (piece.spelled && moment.wall.getUTCFullYear() >= (piece.since ?? 1)) {
      text += writePieces(piece.spelled, moment, formats, moment.own)
    } else text += writeByIntl(piece, moment, formats.tag)
  }
  return text
}
