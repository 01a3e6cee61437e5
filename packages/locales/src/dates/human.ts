import type { Moment } from './instant.js'

export const DAY = 864e5

/** By the calendar, so that one minute across midnight is a day. */
export function daysBetween(from: Moment, to: Moment): number {
  return Math.floor(to.wall.getTime() / DAY) - Math.floor(from.wall.getTime() / DAY)
}

/** In milliseconds. A time with no offset is on the same clock as the other. */
export function timeBetween(from: Moment, to: Moment): number {
  const byClock = to.kind !== 'instant' || from.kind === 'dayTime'
  return byClock ? to.wall.getTime() - from.wall.getTime() : to.time - from.time
}

export type HumanUnit = 'day' | 'hour' | 'minute' | 'second'

/** The format `human`. `relative` writes "in 2 days", and `named` the date in another format. */
export function writeHuman(
  date: Moment,
  now: Moment,
  hasTime: boolean,
  relative: (count: number, unit: HumanUnit) => string,
  named: (format: 'full' | 'time') => string,
): string {
  const days = daysBetween(now, date)
  if (Math.abs(days) > 6) return named('full')
  if (date.kind === 'day' || !hasTime) return relative(days, 'day')
  const minutes = Math.trunc(timeBetween(now, date) / 6e4)
  const hours = Math.trunc(minutes / 60)
  // Just after midnight, "2 hours ago" says more than "yesterday".
  if (days && Math.abs(hours) > 11) return `${relative(days, 'day')} ${named('time')}`
  return relative(hours || minutes, hours ? 'hour' : minutes ? 'minute' : 'second')
}
