import { type Moment, offsetAt, readInstant } from './instant.js'

/** Three days. No zone has changed its clocks twice in so short a time. */
const SPAN = 2592e5

/** By zone, the offset at the start of each span. */
const zones = new Map<string | undefined, Map<number, number>>()
let remembered = 0

function atEdge(span: number, timeZone: string | undefined): number {
  const known = zones.get(timeZone)?.get(span)
  if (known !== undefined) return known
  const offset = offsetAt(span * SPAN, timeZone)
  if (++remembered > 50_000 || zones.size > 500) {
    zones.clear()
    remembered = 1
  }
  zones.set(timeZone, (zones.get(timeZone) ?? new Map()).set(span, offset))
  return offset
}

/** The same as `offsetAt`, which it asks only where a zone's clocks change. */
export function zoneOffset(time: number, timeZone: string | undefined): number {
  const span = Math.floor(time / SPAN)
  const offset = atEdge(span, timeZone)
  return offset === atEdge(span + 1, timeZone) ? offset : offsetAt(time, timeZone)
}

export function readMoment(value: unknown, zone: string | undefined): Moment {
  const { kind, time, timeZone } = readInstant(value, zone)
  return { kind, time, timeZone, wall: new Date(time + zoneOffset(time, timeZone)) }
}
