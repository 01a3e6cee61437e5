import { formattedNumbers } from './kinds/formatted-numbers.js'
import { humanDates } from './kinds/human-dates.js'
import { intlDates } from './kinds/intl-dates.js'
import { namedDates } from './kinds/named-dates.js'
import { persianDates } from './kinds/persian-dates.js'
import { plainNumbers } from './kinds/plain-numbers.js'

/** Every kind of format that `fromBundle` has. Their order matters only to speed. */
export const ALL_KINDS = [
  plainNumbers,
  namedDates,
  formattedNumbers,
  intlDates,
  humanDates,
  persianDates,
]
