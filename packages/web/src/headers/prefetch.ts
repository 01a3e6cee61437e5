import type { Exchange } from '../exchange.js'

type Request = Pick<Exchange, 'header'>

const AHEAD = /prefetch|prerender|preview/i
const ANY = /./

/** The headers that mark a request for a page that nobody has opened yet, and their values. */
const MARKS = Object.entries({
  'Sec-Purpose': AHEAD,
  // Older browsers. Inertia and Next's pages router send the first.
  Purpose: AHEAD,
  'X-Purpose': AHEAD,
  'X-Moz': AHEAD,
  'Sec-Fetch-Purpose': AHEAD,
  'Moz-Purpose': AHEAD,
  // Turbo
  'X-Sec-Purpose': AHEAD,
  // htmx
  'HX-Preloaded': /true/,
  'Next-Router-Prefetch': ANY,
  'Next-Router-Segment-Prefetch': ANY,
  'X-Middleware-Prefetch': ANY,
})

/** The name of the header that makes a request a prefetch or a prerender, if it is one. */
export function prefetchHeader(request: Request): string | undefined {
  return MARKS.find(([name, value]) => value.test(request.header(name.toLowerCase()) ?? ''))?.[0]
}

/**
 * Whether the browser prefetches by speculation rules. It would show that response on a click, and
 * ask no more, whatever `Vary` and `Cache-Control` say. Only a failing status makes it ask again.
 */
export function isSpeculativeVisit(request: Request): boolean {
  return !!request.header('sec-purpose') && request.header('sec-fetch-mode') === 'navigate'
}

/** Precondition Failed. The customary 503 would count as a fault of the server. */
export const DECLINED_STATUS = 412
