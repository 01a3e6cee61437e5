import { T18nError } from '../error.js'
import { intlFor } from '../facts.js'
import { DATE_FIELD, DATE_OPTION, kindsOf, pickOptions, standsAlone } from '../option-kinds.js'
import type { LocalizeOptions } from '../options.js'
import { readClock, requireDay } from './clock.js'
import { overlay, refuseZoneName } from './intl-options.js'
import { adjustLayout, LAYOUTS } from './layouts.js'
import { tidy } from './pieces.js'

/** `Mar 4 – 8, 2024`. It is laid out as `medium`, unless the options name a style or fields. */
export function dateRange(
  code: string,
  from: unknown,
  to: unknown,
  options: LocalizeOptions,
): string {
  const start = readClock(from, options.timeZone)
  const end = readClock(to, options.timeZone)
  if ((start.kind === 'time') !== (end.kind === 'time')) {
    const problem = `The range from "${from}" to "${to}" has a day at one end only.`
    throw new T18nError('INVALID_DATE', problem)
  }
  requireDay(start, undefined, options)
  const kinds = kindsOf(options)
  const named = LAYOUTS.get(start.kind === 'time' ? 'time' : 'medium') as number
  const shown =
    kinds & DATE_FIELD && standsAlone(options, kinds)
      ? pickOptions(options, DATE_OPTION)
      : overlay(adjustLayout(named, options, start.kind === 'day' && end.kind === 'day'), options)
  refuseZoneName(start, shown)
  refuseZoneName(end, shown)

  const hasZone = start.kind === 'instant' && end.kind === 'instant'
  const timeZone = hasZone ? options.timeZone : 'UTC'
  const intl = intlFor('DateTimeFormat', { ...shown, timeZone }, code)
  return tidy(
    hasZone ? intl.formatRange(start.time, end.time) : intl.formatRange(start.wall, end.wall),
  )
}
