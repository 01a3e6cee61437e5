import { type HumanUnit, writeHuman } from '../../dates/human.js'
import { readMoment } from '../../dates/instant.js'
import { intl } from '../../intl.js'
import { dateKindOf } from '../../values.js'
import type { FormatKind } from '../localizer.js'

/** `l(date, 'human')`. It writes through `full` and `time`, and so needs the named dates too. */
export const humanDates: FormatKind = (call) => {
  const { value, format, options, timeZone, formats } = call
  const kind = dateKindOf(value)
  if (format !== 'human' || formats.dates.human?.length !== 0) return
  if (!kind || kind === 'time' || call.hasIntlOptions) return
  const relative = (count: number, unit: HumanUnit) =>
    intl('RelativeTimeFormat', { numeric: 'auto' }, formats.tag).format(count, unit)
  const date = readMoment(value, timeZone)
  const now = readMoment(options.now ?? Date.now(), timeZone)
  return writeHuman(date, now, options, relative, (name) => call.localize(value, name, options))
}
