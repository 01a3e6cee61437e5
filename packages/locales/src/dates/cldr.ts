import { intlFor, intlTags } from '../facts.js'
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

export function calendarOf(code: string): string {
  return intlFor('DateTimeFormat', {}, code).resolvedOptions().calendar
}

/** Whether a calendar has the Gregorian months and days. */
export const isGregorian = (calendar: string) => calendar === 'gregory' || calendar === 'buddhist'

/** The parts of a wall clock's time, as Intl writes them. */
function partsAt(format: Intl.DateTimeFormat, wall: number, { only, months }: CldrLayout) {
  const parts = format.formatToParts(wall).filter(({ type }) => !only || type === only)
  const month = months && parts.find(({ type, value }) => type === 'month' && /\D/.test(value))
  if (month) month.value = months[new Date(wall).getUTCMonth()] as string
  return parts
}

/**
 * A layout as texts and fields, since each part depends on one unit. Undefined if one does not.
 * The formatter is by default not a cached one, since a bundle needs two dozen, and each once.
 */
export function spell(
  code: string,
  layout: CldrLayout,
  format = new Intl.DateTimeFormat(intlTags(code), { ...layout.options, timeZone: 'UTC' }),
): (string | Field)[] | undefined {
  const { calendar, numberingSystem } = format.resolvedOptions()
  if (!isGregorian(calendar) && calendar !== 'persian') return
  const digits = numberingSystem === 'latn' ? undefined : digitsOf('en', numberingSystem)
  const pieces = partsAt(format, 0, layout).map(({ type, value }, index) => {
    if (type === 'literal' || type === 'era') return tidy(value)
    // The Persian years are 621 behind, and that of the samples began 79 days after New Year.
    const shift = calendar !== 'persian' ? 0 : (type === 'year' ? 621 * 365.25 : 79) * DAY
    const write = (time: number) => tidy(partsAt(format, time + shift, layout)[index]?.value)
    return UNITS[type] && tabulate(UNITS[type], write, digits)
  })
  if (pieces.every((piece) => piece !== undefined)) return pieces
}

/** Writes a date as Intl does, and for the most part without it. */
export function cldrWriter(code: string, layout: CldrLayout): Writer {
  const format = intlFor('DateTimeFormat', { ...layout.options, timeZone: 'UTC' }, code)
  const { calendar } = format.resolvedOptions()
  const pieces = isGregorian(calendar) && spell(code, layout, format)
  const { only } = layout
  const months = calendar === 'gregory' ? layout.months : undefined
  const since = Date.UTC(GREGORIAN_SINCE, 0)
  return (clock) => {
    const wall = clock.wall.getTime()
    if (pieces && wall >= since) return writePieces(pieces, clock, { tag: code })
    if (!only && !months) return tidy(format.format(wall))
    const parts = partsAt(format, wall, { ...layout, months })
    return tidy(parts.map(({ value }) => value).join(''))
  }
}
