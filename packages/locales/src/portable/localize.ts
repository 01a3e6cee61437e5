import type { PortableFormats } from './formats.js'
import { formattedNumbers } from './kinds/formatted-numbers.js'
import { humanDates } from './kinds/human-dates.js'
import { intlDates } from './kinds/intl-dates.js'
import { namedDates } from './kinds/named-dates.js'
import { persianDates } from './kinds/persian-dates.js'
import { plainNumbers } from './kinds/plain-numbers.js'
import { createLocalizer, type FullFormats, type PortableLocalize } from './localizer.js'

export { fail } from '../fail.js'

/** The client's `l` with every kind of format. Their order matters only to speed. */
export function portableLocalizer(
  formats: PortableFormats,
  timeZone: string | undefined,
  full?: FullFormats,
): PortableLocalize {
  const kinds = [plainNumbers, namedDates, formattedNumbers, intlDates, humanDates, persianDates]
  return createLocalizer(formats, timeZone, kinds, full)
}
