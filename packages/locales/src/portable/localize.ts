import type { PortableFormats } from './formats.js'
import { formattedNumbers } from './kinds/formatted-numbers.js'
import { humanDates } from './kinds/human-dates.js'
import { intlDates } from './kinds/intl-dates.js'
import { namedDates } from './kinds/named-dates.js'
import { persianDates } from './kinds/persian-dates.js'
import { plainNumbers } from './kinds/plain-numbers.js'
import { createLocalizer, type FullFormats, type PortableLocalize } from './localizer.js'

/** Their order matters only to speed. */
export const ALL_KINDS = [
  plainNumbers,
  namedDates,
  formattedNumbers,
  intlDates,
  humanDates,
  persianDates,
]

/** The client's `l` with every kind of format. */
export function portableLocalizer(
  formats: PortableFormats,
  timeZone: string | undefined,
  full?: FullFormats,
): PortableLocalize {
  return createLocalizer(formats, timeZone, ALL_KINDS, full)
}
