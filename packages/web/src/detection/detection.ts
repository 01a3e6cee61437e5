import { type Coroutine, isPromise } from '../coroutine.js'
import type { Exchange } from '../exchange.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../options/types.js'
import { findPrefix } from '../routing/prefix.js'
import { type Match, type Matcher, NO_MATCH } from './matcher.js'
import type { SourceInput, SourceReader } from './sources.js'

export interface Detection {
  /** What the sources that were asked have named, available or not. */
  wishes: readonly string[]
  match: Match
  /** The built-in source that settled it. */
  source?: Source
  /** The available locale that the path starts with, or started with. */
  prefix?: string
  /** Where among the wishes a route's parameter belongs, if it was asked for and is yet to come. */
  paramRank?: number
}

/** The locale at the start of the path. Under `pathPrefix`, the routes do not get to see it. */
function takePrefix(settings: Settings, matcher: Matcher, exchange: Exchange): string | undefined {
  const { state, base } = exchange
  if (state.prefix || !settings.readsPath) return state.prefix?.code
  const prefix = findPrefix(exchange.url, matcher.available)
  if (prefix && settings.pathPrefix) {
    exchange.url = prefix.rest
    state.prefix = { code: prefix.code, base }
  }
  return prefix?.code
}

/** Under `domains`, the locale that the request's host gives a path with no prefix. */
function takeHost({ siteFor }: Settings, matcher: Matcher, exchange: Exchange): string | undefined {
  const { state } = exchange
  if (siteFor && !state.site) {
    state.site = siteFor(matcher)
    state.host = state.site.hostOf(exchange)
  }
  return state.host?.wishes[0]
}

/** Asks each source in turn, until one names a language that is available. It also sets `Vary`. */
export function* detect(
  settings: Settings,
  matcher: Matcher,
  exchange: Exchange,
): Coroutine<Detection> {
  const prefix = takePrefix(settings, matcher, exchange)
  const ofHost = takeHost(settings, matcher, exchange)
  const input: SourceInput = { exchange, names: settings.names, ofUrl: prefix ?? ofHost, vary: [] }
  const { choice } = exchange.state
  const readers: SourceReader[] = choice
    ? [{ read: () => choice }, ...settings.readers]
    : settings.readers

  // Wishes that cannot be met stay in the list, since a second language may still serve them.
  let wishes: readonly string[] = []
  let match = NO_MATCH
  let source: Source | undefined
  let paramRank: number | undefined
  for (const reader of readers) {
    const found = reader.read(input)
    const codes = (isPromise(found) ? yield found : found) as readonly string[]
    if (!codes.length) {
      if (reader.source === 'param') paramRank = wishes.length
      continue
    }
    wishes = wishes.length ? [...wishes, ...codes] : codes
    match = matcher.match(wishes)
    if (!match.isWished) continue
    source = reader.source
    break
  }
  if (input.vary.length) exchange.vary(input.vary)
  return { wishes, match, source, prefix, paramRank }
}
