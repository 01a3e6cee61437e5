import { cachedByText } from '../cache.js'
import type { AnyDetector, Exchange } from '../exchange.js'

const ZONE = /^[\w+:/-]{1,64}$/

const canonical = cachedByText((timeZone: string): string => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone
  } catch {
    return ''
  }
})

/** Intl's own spelling of a zone, so that requests reach only so many; undefined for no zone. */
export function knownZone(text: unknown): string | undefined {
  if (typeof text !== 'string' || !ZONE.test(text)) return
  return canonical(text.toLowerCase()) || undefined
}

/** Gives what a request has for a zone, which may be anything, or a promise of that. */
export type ZoneReader = (exchange: Exchange) => unknown

export function zoneReaderOf(option: string | { cookie: string } | AnyDetector): ZoneReader {
  if (typeof option === 'string') return () => option
  if (typeof option === 'function') return (exchange) => exchange.ask(option)
  return (exchange) => {
    exchange.vary(['Cookie'])
    return exchange.cookie(option.cookie)
  }
}
