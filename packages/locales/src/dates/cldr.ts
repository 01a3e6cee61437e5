import { intlFor, intlTag } from '../facts.js'
import { digitsOf } from '../numbers/symbols.js'
import type { Clock } from './clock.js'
import type { Field, Unit } from './field.js'
import { DAY } from './human.js'
import { tidy, writePieces } from './pieces.js'
import { tabulate } from './tabulate.js'

export type Writer = (clock: Clock) => string

/** One of CLDR's layouts, or `only` one part of it. `months` replaces the names of the months. */
interface CldrLayout {
  options: Intl.DateTimeFormatOptions
  only?: Intl.DateTimeFormatPartTypes
  months?: readonly string[]
}

/** Before this year, the Buddhist calendar follows the Julian months. */
export const GREGORIAN_SINCE = 1583

const UNITS: Partial<Record<Intl.DateTimeFormatPartTypes, Unit>> = {
  year: 'getUTCFullYear',
  month: 'getUTCMonth',
  day: 'getUTCDate',
  weekday: 'getUTCDay',
  hour: 'getUTCHours',
  dayPeriod: 'getUTCHours',
  minute: 'getUTCMinutes',
  second: 'getUTCSeconds',
}

export function calendarOf(code: string, calendar?: string): string {
  return intlFor('DateTimeFormat', { calendar }, code).resolvedOptions().calendar
}

/** Whether a calendar has the Gregorian months and days. */
export const isGregorian = (calendar: string) => calendar === 'gregory' || calendar === 'buddhist'

/** Gives the parts of a wall clock's time, as Intl writes them. */
function partsOf(code: string, { options, only, months }: CldrLayout) {
  const format = intlFor('DateTimeFormat', { ...options, timeZone: 'UTC' }, code)
  const { calendar, numberingSystem } = format.resolvedOptions()
  const ownMonth = (wall: Date) =>
    (calendar === 'gregory' ||
      (isGregorian(calendar) && wall.getUTCFullYear() >= GREGORIAN_SINCE)) &&
    months?.[wall.getUTCMonth()]
  const partsAt = (wall: number) =>
    format
      .formatToParts(wall)
      .filter(({ type }) => !only || type === only)
      .map(({ type, value }) => {
        const name = months && type === 'month' && /\D/.test(value) && ownMonth(new Date(wall))
        return { type, value: name || tidy(value) }
      })
  return { format, partsAt, calendar, numberingSystem }
}

/** A layout as texts and fields, since each part depends on one unit. Undefined if one does not. */
export function spell(code: string, layout: CldrLayout): (string | Field)[] | undefined {
  const { partsAt, calendar, numberingSystem } = partsOf(code, layout)
  if (!isGregorian(calendar) && calendar !== 'persian') return
  const digits = numberingSystem === 'latn' ? undefined : digitsOf(intlTag(code), numberingSystem)
  const pieces = partsAt(0).map(({ type, value }, index) => {
    if (type === 'literal' || type === 'era') return value
    // The Persian years count from 622, and 2024 is one whose first month began 79 days later.
    const shift = calendar !== 'persian' ? 0 : type === 'year' ? 621 * 365.25 * DAY : 79 * DAY
    const unit = UNITS[type]
    return unit && tabulate(unit, (time) => `${partsAt(time + shift)[index]?.value}`, digits)
  })
  if (pieces.every((piece) => piece !== undefined)) return pieces
}

/** Writes a date as Intl does, and for the most part without it. */
export function cldrWriter(code: string, layout: CldrLayout): Writer {
  const { format, partsAt, calendar } = partsOf(code, layout)
  const exact: Writer = ({ wall }) =>
    layout.only || layout.months
      ? partsAt(+wall).reduce((text, part) => text + part.value, '')
      : tidy(format.format(wall.getTime()))
  const pieces = isGregorian(calendar) && spell(code, layout)
  if (!pieces) return exact
  const formats = { tag: intlTag(code) }
  const since = Date.UTC(GREGORIAN_SINCE, 0)
  return (clock) =>
    clock.wall.getTime() < since ? exact(clock) : writePieces(pieces, clock, formats)
}
