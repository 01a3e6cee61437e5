import type { Exchange } from '../exchange.js'
import type { Settings } from '../options/settings.js'
import { withDefaults } from './cookies.js'
import { DECLINED_STATUS, isSpeculativeVisit, prefetchHeader } from './prefetch.js'

/** Stores a reader's choice in the cookie, under the option `persist`. A prefetch is no choice. */
export function persistChoice(
  { persist, names }: Settings,
  exchange: Exchange,
  code: string,
): void {
  const cookie = `${names.cookie}=${code}`
  if (!persist || exchange.state.cookie === cookie) return
  const prefetch = prefetchHeader(exchange)
  if (prefetch) {
    // If the reader then follows the link, that request must reach the server, and not a cache.
    exchange.vary([prefetch])
    const isNew = exchange.cookie(names.cookie) !== code
    if (isNew && isSpeculativeVisit(exchange)) exchange.forceStatus(DECLINED_STATUS)
    return
  }
  exchange.state.cookie = cookie
  exchange.setCookie(names.cookie, code, withDefaults(persist, exchange.isSecure))
}
