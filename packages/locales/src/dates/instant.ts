import { intl } from '../intl.js'
import { type DateKind, dateKindOf } from '../values.js'

/** A date as Intl takes it. One that has no zone is read as UTC, and so is shown as written. */
export interface Instant {
  kind: DateKind
  /** Milliseconds since 1970. */
  time: number
  timeZone: string | undefined
}

/** An instant, and a Date whose reading in UTC is what the reader's clock and calendar show. */
export interface Moment extends Instant {
  wall: Date
}

/** What `l` takes for no date, such as a timestamp, is read as `new Date` reads it. */
export function readInstant(value: unknown, timeZone: string | undefined): Instant {
  const kind = dateKindOf(value) ?? 'instant'
  if (kind === 'time') value = `1970-01-01T${value}Z`
  if (kind === 'dayTime') value = `${value}Z`.replace(' ', 'T')
  const time = new Date(value as Date).getTime()
  return { kind, time, timeZone: kind === 'instant' ? timeZone : 'UTC' }
}

/** The milliseconds by which a zone's clocks lead UTC. */
export function offsetAt(time: number, timeZone: string | undefined): number {
  // Intl writes "1/1/2024, GMT+05:30", and for UTC it may stop at "GMT".
  const text = intl('DateTimeFormat', { timeZone, timeZoneName: 'longOffset' }, 'en').format(time)
  const [, hours = 0, minutes = 0, seconds = 0] = text.split(/GMT.|:/)
  return (text.includes('+') ? 1e3 : -1e3) * (+hours * 3600 + +minutes * 60 + +seconds)
}
