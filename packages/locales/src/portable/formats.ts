import type { Field } from '../dates/field.js'
import type { Piece } from '../dates/pieces.js'
import type { NumberSymbols } from '../numbers/decimal.js'

/** A locale's formats as plain JSON: what `describeFormats` writes and the client's `l` reads. */
export interface PortableFormats {
  code: string
  /** The tag for Intl, with the server's calendar and digits, on which engines differ. */
  tag: string
  /** Absent from older bundles, and where `defineLocale` has replaced the plain number. */
  symbols?: NumberSymbols
  /** Intl's options for each number format. */
  numbers: Record<string, Intl.NumberFormatOptions>
  /**
   * The layouts of each date format: with no options, without the time, with seconds and with
   * `time: true`; then the same four without the year. A shorter list repeats, and `human` has none.
   * A format that is absent here and in `numbers` needs the full formatter.
   */
  dates: Record<string, Piece[][]>
  /** The fields that the layouts give by their index. */
  fields?: Field[]
  /** Set if the spelled layouts count years, months and days in this calendar. */
  calendar?: 'persian'
  /** The words of `human`, by `phraseKeys`, with `#` for the count. Absent from older bundles. */
  phrases?: Record<string, string>
  /** The formats of `defineLocale` that JSON cannot carry, such as its functions. Absent if none. */
  needsFull?: string[]
  /** Set if `defineLocale` has formats for classes, which need the full formatter too. */
  classes?: true
}
