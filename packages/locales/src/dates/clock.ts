import { T18nError } from '../error.js'
import type { LocalizeOptions } from '../options.js'
import { directivesOf } from './tokens.js'
import { zoneOffsets } from './zone.js'

/** An instant, and what the reader's clock and calendar show at it. */
export interface Clock {
  /** What was given. */
  value: unknown
  /** Milliseconds since 1970. */
  time: number
  /** The same, moved by the zone's offset, so that its reading in UTC is the reader's. */
  wall: number
  timeZone: string | undefined
  /** A calendar day has no time of day, and is the same in every zone. */
  isDay: boolean
  /** It has no offset, and so reads the same in every zone: a calendar day, or `2024-03-01T12:00`. */
  isFloating: boolean
  /** It has no day either: `14:30`. */
  isTimeOfDay: boolean
  year: number
  /** From 0, January. */
  month: number
  day: number
  /** From 0, Sunday. */
  weekday: number
  hour: number
  minute: number
  second: number
}

export const DAY = 864e5

/** Some 250,000 years, which leaves room for an offset within the range of a Date. */
const MAX_TIME = 8e15

/** A calendar day, or an instant with its offset. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/

/** A time with no offset, with or without a day, as HTML's inputs and SQL's columns give it. */
const FLOATING_TIME = /^(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d(:\d\d(\.\d{1,9})?)?$/

export function isFloatingTime(value: unknown): value is string {
  return typeof value === 'string' && FLOATING_TIME.test(value)
}

/** By shape, so that a Date from another frame or `vm` context counts. */
export function isDate(value: unknown): value is Date | string {
  return typeof value === 'string' ? ISO_DATE.test(value) : !!(value as Date)?.getTimezoneOffset
}

export function readClock(value: unknown, timeZone?: string): Clock {
  const isTime = isFloatingTime(value)
  const isTimeOfDay = isTime && value[2] === ':'
  const given = isTime ? `${isTimeOfDay ? '1970-01-01T' : ''}${value.replace(' ', 'T')}Z` : value
  const isText = typeof given === 'string'
  const isDay = isText && given.length === 10
  const isFloating = isDay || isTime
  const date = new Date(isDate(given) || typeof given === 'number' ? given.valueOf() : Number.NaN)
  const time = date.getTime()
  // Date reads 30 February as a day in March.
  const overflows = isText && new Date(given.slice(0, 10)).getUTCDate() !== +given.slice(8, 10)
  if (!(Math.abs(time) < MAX_TIME) || overflows) {
    throw new T18nError(
      'INVALID_DATE',
      `Invalid date "${value}". Pass a Date, or ISO text: 2024-03-01, 2024-03-01T12:00Z.`,
    )
  }
  if (isFloating) timeZone = 'UTC'
  // getTimezoneOffset drops the seconds that offsets had before standard time.
  const isLocal = timeZone === undefined && date.getSeconds() === date.getUTCSeconds()
  const offset = isLocal ? date.getTimezoneOffset() * -60 : zoneOffsets(timeZone)(time)
  const wall = date.setTime(time + offset * 1000)
  // Each getter of a Date is a call out of JavaScript, so the easy fields are worked out here.
  const days = Math.floor(wall / DAY)
  const seconds = ((wall - days * DAY) / 1000) | 0
  return {
    value,
    time,
    wall,
    timeZone,
    isDay,
    isFloating,
    isTimeOfDay,
    year: date.getUTCFullYear(),
    month: date.getUTCMonth(),
    day: date.getUTCDate(),
    weekday: ((days % 7) + 11) % 7,
    hour: (seconds / 3600) | 0,
    minute: ((seconds / 60) | 0) % 60,
    second: seconds % 60,
  }
}

/** The moment to count from. For a time with no offset, it is what the reader's clock shows. */
export function readNow(clock: Clock, options: LocalizeOptions): Clock {
  const now = readClock(options.now ?? Date.now(), options.timeZone)
  if (now.isTimeOfDay) requireDay(now, 'relative', options)
  if (clock.isFloating) now.time = now.wall
  // And a `now` with no offset is in the zone of the date.
  else if (now.isFloating && !now.isDay) now.time -= clock.wall - clock.time
  return now
}

/** By the calendar, so that one minute across midnight is a day. */
export function daysBetween(from: Clock, to: Clock): number {
  return Math.floor(to.wall / DAY) - Math.floor(from.wall / DAY)
}

/** Throws if a format would show the day of a time that has none. */
export function requireDay(
  clock: Clock,
  format: string | undefined,
  options: LocalizeOptions,
): void {
  const { dateStyle, era, year, month, day, weekday } = options
  const directives = directivesOf(`${format}`)
  const showsTime = directives.length
    ? directives.every((directive) => /[HkIlpPMSLNRTrXnt%]/.test(directive))
    : format === undefined || format === 'time'
  if (showsTime && !(dateStyle || era || typeof year === 'string' || month || day || weekday))
    return
  throw new T18nError(
    'INVALID_DATE',
    `Invalid date "${clock.value}": it has no day. Use the format "time".`,
  )
}
