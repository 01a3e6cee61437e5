/** A unit of the clock, by the name of its getter on a Date. */
export type Unit =
  | 'getUTCFullYear'
  | 'getUTCMonth'
  | 'getUTCDate'
  | 'getUTCDay'
  | 'getUTCHours'
  | 'getUTCMinutes'
  | 'getUTCSeconds'

/** A field of the reader's clock: a text for each value, or a number to add and a width to pad to. */
export type Field = [unit: Unit, texts: string[]] | [unit: Unit, add: number, width: number]

/** A stretch of a date: plain text, a field, or what Intl writes with these options. */
export type Piece = string | Field | Intl.DateTimeFormatOptions

/** A locale's formats as plain JSON: what `describeFormats` writes and `portableLocalizer` reads. */
export interface PortableFormats {
  code: string
  /** The tag for Intl, with the server's calendar and digits, on which engines differ. */
  tag: string
  /** Intl's options for each number format. */
  numbers: Record<string, Intl.NumberFormatOptions>
  /**
   * The layouts of each date format: with no options, without the time,
   * with seconds and with `time: true`; then the same four without the year. A shorter list repeats.
   * A format that is absent here and in `numbers` needs the full formatter.
   */
  dates: Record<string, Piece[][]>
  /** The formats of `defineLocale` that JSON cannot carry, such as its functions. Absent if none. */
  needsFull?: string[]
  /** Set if `defineLocale` has formats for classes, which need the full formatter too. */
  classes?: true
}
