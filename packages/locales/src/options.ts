import { T18nError } from './error.js'

type Width = 'long' | 'short' | 'narrow'

/** Options of `l` and `localize`. Those of `Intl` apply to numbers and to dates. */
export interface LocalizeOptions
  extends Intl.NumberFormatOptions,
    Omit<Intl.DateTimeFormatOptions, 'year' | 'localeMatcher'> {
  /** An IANA zone such as `Europe/Berlin`. The default is the machine's. */
  timeZone?: string
  /** The moment that `human` and `relative` count from. */
  now?: Date | number | string
  /** `false` leaves out the time of day, and `true` adds it to `short`, `medium` or `long`. */
  time?: boolean
  /** `false` leaves out the year. */
  year?: boolean | 'numeric' | '2-digit'
  /** `true` adds the seconds. */
  seconds?: boolean
  /** Whether a `list` joins with "and" or "or", or is a list of measures. */
  type?: 'conjunction' | 'disjunction' | 'unit'
  /** How long the words of `list` and `relative` are. */
  width?: Width
  /** Whether `relative` says "yesterday" (`auto`) or "1 day ago" (`always`). */
  numeric?: 'auto' | 'always'
}

export function unknownFormat(format: unknown, choices: string): T18nError {
  return new T18nError('UNKNOWN_FORMAT', `Unknown format "${format}". Use ${choices}.`)
}

/** Intl calls the width `style`, which for us is also the style of a number. Both names work. */
export function widthOf({ width, style }: LocalizeOptions): Width | undefined {
  return width ?? (/^(long|short|narrow)$/.test(`${style}`) ? (style as Width) : undefined)
}

export function invalidOptions(problem: string): T18nError {
  return new T18nError('INVALID_OPTION', `Correct the options: ${problem}`)
}

export function invalidValue(format: string, expected: string): T18nError {
  return new T18nError('INVALID_VALUE', `The format "${format}" takes ${expected}.`)
}

/** Builds an Intl object. Intl's own message names the option and the value that it refuses. */
export function withOptions<Formatter>(make: () => Formatter): Formatter {
  try {
    return make()
  } catch (cause) {
    const { name, message } = cause as Error
    if (name === 'T18nError') throw cause
    throw new T18nError('INVALID_OPTION', `Correct the options: ${message}`, { cause })
  }
}
