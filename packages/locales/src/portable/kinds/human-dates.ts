import { type HumanUnit, writeHuman } from '../../dates/human.js'
import { readMoment } from '../../dates/zone.js'
import { intl } from '../../intl.js'
import { writeDecimal } from '../../numbers/decimal.js'
import { dateKindOf } from '../../values.js'
import type { PortableFormats } from '../formats.js'
import type { FormatKind } from '../localizer.js'
import { hasIntlOptions } from '../options.js'
import { phraseKeys } from '../phrases.js'

function relative(count: number, unit: HumanUnit, { phrases, symbols, tag }: PortableFormats) {
  const [own, shared] = phraseKeys(count, unit, tag)
  const phrase = phrases?.[own] ?? phrases?.[shared]
  if (phrase && symbols) return phrase.replace('#', writeDecimal(Math.abs(count), symbols))
  return intl('RelativeTimeFormat', { numeric: 'auto' }, tag).format(count, unit)
}

/** `l(date, 'human')`. It writes through `full` and `time`, and so needs the named dates too. */
export const humanDates: FormatKind = (value, format, options, formats, timeZone, localize) => {
  const kind = dateKindOf(value)
  if (format !== 'human' || formats.dates.human?.length !== 0) return
  if (!kind || kind === 'time' || hasIntlOptions(options)) return
  return writeHuman(
    readMoment(value, timeZone),
    readMoment(options?.now ?? Date.now(), timeZone),
    options?.time !== false,
    (count, unit) => relative(count, unit, formats),
    (name) => localize(value, name, options),
  )
}
