import { normalizeLocale, parseAcceptLanguage } from '@t18n/locales'
import { cachedByText } from '../cache.js'
import { isPromise } from '../coroutine.js'
import type { AnyDetector, Exchange } from '../exchange.js'
import type { NamedSource, Source } from '../options/types.js'

const MAX_CODES = 32
const NONE: readonly string[] = []
const codesInHeader = cachedByText((header: string) => parseAcceptLanguage(header))

/** One request, as the sources see it. */
export interface SourceInput {
  exchange: Exchange
  names: Record<NamedSource, string>
  /** The available locale that the path starts with, or else the first of the host. */
  ofUrl?: string
  /** The headers that have been consulted. */
  vary: string[]
}

type Read = (input: SourceInput) => readonly string[] | PromiseLike<readonly string[]>

export interface SourceReader {
  /** Undefined for the application's own. */
  source?: Source
  read: Read
}

/** The well-formed codes in what a request or a detector gave, which may be anything at all. */
export function toCodes(value: unknown): readonly string[] {
  if (value == null) return NONE
  return (Array.isArray(value) ? value.slice(0, MAX_CODES) : [value]).flatMap(
    (locale) => normalizeLocale(locale?.code ?? locale) ?? [],
  )
}

/** One parameter of a URL's query, which is parsed only if it may hold that. */
export function readQuery(url: string, name: string): string | undefined {
  const start = url.indexOf('?')
  if (start < 0 || !url.includes(name, start)) return
  return new URLSearchParams(url.slice(start)).get(name) ?? undefined
}

function consult({ vary }: SourceInput, header: string): void {
  if (!vary.includes(header)) vary.push(header)
}

export const SOURCES: Record<Source, Read> = {
  path: ({ ofUrl }) => (ofUrl ? [ofUrl] : NONE),
  param: ({ exchange, names }) => toCodes(exchange.param(names.param)),
  query: ({ exchange, names }) => toCodes(exchange.query(names.query)),
  cookie(input) {
    consult(input, 'Cookie')
    return toCodes(input.exchange.cookie(input.names.cookie))
  },
  session(input) {
    const { session } = input.exchange
    if (session) consult(input, 'Cookie')
    return toCodes(session?.[input.names.session])
  },
  header(input) {
    consult(input, 'Accept-Language')
    const header = input.exchange.header('accept-language')
    return header ? codesInHeader(header) : NONE
  },
}

export function readerOf(source: Source | AnyDetector): SourceReader {
  if (typeof source === 'string') return { source, read: SOURCES[source] }
  return {
    read({ exchange }) {
      const found = exchange.ask(source)
      return isPromise(found) ? found.then(toCodes) : toCodes(found)
    },
  }
}
