import { cached } from '../cache.js'
import { withOptions } from '../options.js'
import { offsetAt } from './instant.js'

/** Three days. No zone has changed its clocks twice in so short a time. */
const SPAN = 2592e5

/** How many offsets are remembered, for all zones together. */
const MAX_OFFSETS = 50_000

const filled = new Set<Map<number, number>>()
let remembered = 0

function remember(offsets: Map<number, number>, span: number, offset: number): number {
  if (++remembered > MAX_OFFSETS || filled.size > 1000) {
    for (const each of filled) each.clear()
    filled.clear()
    remembered = 1
  }
  filled.add(offsets.set(span, offset))
  return offset
}

/** For a zone, the function from an instant to the milliseconds by which its clocks lead UTC. */
export const zoneOffsets = cached((timeZone: string | undefined) => {
  const exact = (time: number) => withOptions(() => offsetAt(time, timeZone))
  const offsets = new Map<number, number>()
  const atEdge = (span: number) => offsets.get(span) ?? remember(offsets, span, exact(span * SPAN))
  return (time: number) => {
    const span = Math.floor(time / SPAN)
    const offset = atEdge(span)
    return offset === atEdge(span + 1) ? offset : exact(time)
  }
})
