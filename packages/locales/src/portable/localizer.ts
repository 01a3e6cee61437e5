import { lacks } from '../fail.js'
import type { LocalizeOptions } from '../options.js'
import type { Locale } from '../types.js'
import { dateKindOf, isNumber } from '../values.js'
import type { PortableFormats } from './formats.js'

/** `l(value, format?, options?)`. The options may stand in the format's place. */
export type PortableLocalize = Locale['localize']

/** Gives the full formatter of a locale, as `getLocale` does. */
export type FullFormats = (code: string) => Pick<Locale, 'localize'>

/** Writes the calls of `l` that are of one kind, and gives undefined for the others. */
export type FormatKind = (
  value: unknown,
  format: string | undefined,
  options: LocalizeOptions | undefined,
  formats: PortableFormats,
  timeZone: string | undefined,
  localize: PortableLocalize,
) => string | undefined

/** An `l` that writes as the described locale does on a server. What no kind takes goes to `full`. */
export function createLocalizer(
  formats: PortableFormats,
  readerZone: string | undefined,
  kinds: readonly FormatKind[],
  full?: FullFormats,
): PortableLocalize {
  const localize: PortableLocalize = (value, format, options) => {
    if (format && typeof format === 'object') {
      return localize(value, undefined, { ...options, ...format })
    }
    const timeZone = options?.timeZone ?? readerZone
    for (const kind of kinds) {
      const text = kind(value, format, options, formats, timeZone, localize)
      if (text !== undefined) return text
    }
    if (full) return full(formats.code).localize(value, format, { ...options, timeZone })
    const needsMore = format || formats.classes || isNumber(value) || dateKindOf(value)
    return needsMore ? lacks('formats') : String(value)
  }
  return localize
}
