import { T18nError } from '../error.js'
import { type LocalizeOptions, withOptions } from '../options.js'
import { dateKindOf } from '../values.js'
import { type Moment, readInstant } from './instant.js'
import { directivesOf } from './tokens.js'
import { zoneOffset } from './zone.js'

/** A moment that has been checked, with the value that it was read from. */
export interface Clock extends Moment {
  value: unknown
}

/** Some 250,000 years, which leaves room for an offset within the range of a Date. */
const MAX_TIME = 8e15

export function readClock(value: unknown, zone?: string): Clock {
  const isDate = typeof value === 'number' || dateKindOf(value)
  const { kind, time, timeZone } = readInstant(isDate ? value : Number.NaN, zone)
  // Date reads 30 February as a day in March.
  const day = typeof value === 'string' && kind !== 'time' && value.slice(0, 10)
  if (!(Math.abs(time) < MAX_TIME) || (day && new Date(day).getUTCDate() !== +day.slice(8))) {
    const remedy = 'Pass a Date, or ISO text: 2024-03-01, 2024-03-01T12:00Z.'
    throw new T18nError('INVALID_DATE', `Invalid date "${value}". ${remedy}`)
  }
  const wall = new Date(time)
  // getTimezoneOffset drops the seconds that offsets had before standard time.
  const isLocal = timeZone === undefined && wall.getSeconds() === wall.getUTCSeconds()
  const inZone = () => zoneOffset(time, timeZone)
  wall.setTime(time + (isLocal ? wall.getTimezoneOffset() * -6e4 : withOptions(inZone)))
  return { value, kind, time, timeZone, wall }
}

/** The moment that `human` and `relative` count from. */
export function readNow(options: LocalizeOptions): Clock {
  return requireDay(readClock(options.now ?? Date.now(), options.timeZone), 'relative', options)
}

/** Throws if a format would show the day of a time that has none. */
export function requireDay(clock: Clock, format: string | undefined, options: LocalizeOptions) {
  if (clock.kind !== 'time') return clock
  const { dateStyle, era, year, month, day, weekday } = options
  const directives = directivesOf(`${format}`)
  const showsTime = directives.length
    ? directives.every((directive) => /[HkIlpPMSLNRTrXnt%]/.test(directive))
    : format === undefined || format === 'time'
  const showsDay = dateStyle || era || typeof year === 'string' || month || day || weekday
  if (showsTime && !showsDay) return clock
  const problem = `Invalid date "${clock.value}": it has no day.`
  throw new T18nError('INVALID_DATE', `${problem} Use the format "time".`)
}
