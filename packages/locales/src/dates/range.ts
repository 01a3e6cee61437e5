import { T18nError } from '../error.js'
import { DATE_FIELD, DATE_OPTION, kindsOf, pickOptions, standsAlone } from '../option-kinds.js'
import type { LocalizeOptions } from '../options.js'
import { readClock, requireDay } from './clock.js'
import { dateTimeFormat, tidy } from './intl.js'
import { overlay, refuseZoneName } from './intl-options.js'
import { adjustLayout, LAYOUTS } from './layouts.js'

/** `Mar 4 – 8, 2024`. It is laid out as `medium`, unless the options name a style or fields. */
export function dateRange(
  code: string,
  from: unknown,
  to: unknown,
  options: LocalizeOptions,
): string {
  const start = readClock(from, options.timeZone)
  const end = readClock(to, options.timeZone)
  if (start.isTimeOfDay !== end.isTimeOfDay) {
    throw new T18nError(
      'INVALID_DATE',
      `The range from "${from}" to "${to}" has a day at one end only.`,
    )
  }
  if (start.isTimeOfDay) requireDay(start, undefined, options)
  const kinds = kindsOf(options)
  const named = LAYOUTS.get(start.isTimeOfDay ? 'time' : 'medium') as number
  const shown =
    kinds & DATE_FIELD && standsAlone(options, kinds)
      ? pickOptions(options, DATE_OPTION)
      : overlay(adjustLayout(named, options, start.isDay && end.isDay), options)
  refuseZoneName(start, shown)
  refuseZoneName(end, shown)

  if (!start.isFloating && !end.isFloating) {
    const intl = dateTimeFormat(code, { ...shown, timeZone: options.timeZone })
    return tidy(intl.formatRange(start.time, end.time))
  }
  const intl = dateTimeFormat(code, { ...shown, timeZone: 'UTC' })
  return tidy(intl.formatRange(start.wall, end.wall))
}
