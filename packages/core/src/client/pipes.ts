import { datetime } from '../pipes/dates.js'
import { currency, number } from '../pipes/numbers.js'
import type { BuiltInPipe } from '../pipes/pipe.js'
import { lower, upper } from '../pipes/text.js'

/** The pipes that every client has. `date` with Django's letters is among the extras. */
export const commonPipes: Record<string, BuiltInPipe> = {
  lower,
  upper,
  number,
  currency,
  datetime,
  date: (value, _, call) => datetime(value, 'date', call),
}
