import { lacks } from '../fail.js'
import type { LocalizeOptions } from '../options.js'
import type { Locale } from '../types.js'
import { isDate, isNumber } from '../values.js'
import type { PortableFormats } from './formats.js'

/** `l(value, format?, options?)`. The options may stand in the format's place. */
export type PortableLocalize = Locale['localize']

/** Gives the full formatter of a locale, as `getLocale` does. */
export type FullFormats = (code: string) => Pick<Locale, 'localize'>

/** One call of `l`. */
export interface FormatCall {
  value: unknown
  format: string | undefined
  options: LocalizeOptions
  /** Whether any option is not one of `l`'s own: `timeZone`, `now`, `time`, `year` and `seconds`. */
  hasIntlOptions: boolean
  timeZone: string | undefined
  formats: PortableFormats
  localize: PortableLocalize
}

/** Writes the calls of one kind, and gives undefined for the others. */
export type FormatKind = (call: FormatCall) => string | undefined

function hasOthers({ timeZone, now, time, seconds, year, ...others }: LocalizeOptions): boolean {
  return typeof year === 'string' || Object.values(others).some((value) => value !== undefined)
}

/** An `l` that writes as the described locale does on the server. What no kind takes goes to `full`. */
export function createLocalizer(
  formats: PortableFormats,
  readerZone: string | undefined,
  kinds: readonly FormatKind[],
  full?: FullFormats,
): PortableLocalize {
  const localize: PortableLocalize = (value, format, given) => {
    if (typeof format === 'object') return localize(value, undefined, { ...given, ...format })
    const options = given ?? {}
    const hasIntlOptions = !!given && hasOthers(given)
    const timeZone = options.timeZone ?? readerZone
    const call = { value, format, options, hasIntlOptions, timeZone, formats, localize }
    for (const kind of kinds) {
      const text = kind(call)
      if (text !== undefined) return text
    }
    const hasFormat = format || hasIntlOptions || formats.classes
    if (!hasFormat && !isNumber(value) && !isDate(value)) return String(value)
    if (!full) lacks('formats')
    return full(formats.code).localize(value, format, { ...options, timeZone })
  }
  return localize
}
