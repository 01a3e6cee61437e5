import { parseAcceptLanguage } from '@t18n/core'
import { normalizeLocale } from '@t18n/locales'
import type { Request, Response } from 'express'
import { readCookie } from '../cookies.js'
import { Memo } from '../memo.js'
import type { Detector, NamedSource, Source } from '../options/types.js'
import { isPromise } from '../task.js'

const MAX_CODES = 32
const NONE: readonly string[] = []
const headers = new Memo<readonly string[]>()

/** One request, as the sources see it. */
export interface Clues {
  req: Request
  res: Response
  names: Record<NamedSource, string>
  /** The available locale that the path starts with. */
  prefix?: string
  /** The headers that have been consulted. */
  vary: string[]
}

type Read = (clues: Clues) => readonly string[] | PromiseLike<readonly string[]>

export interface Reader {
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

function consult({ vary }: Clues, header: string): void {
  if (!vary.includes(header)) vary.push(header)
}

export const SOURCES: Record<Source, Read> = {
  path: ({ prefix }) => (prefix ? [prefix] : NONE),
  param: ({ req, names }) => toCodes(req.params?.[names.param]),
  // req.query depends on the application's parser, and Express 5 parses again on each use.
  // One that was assigned, as in a unit test, may have no URL behind it.
  query({ req, names }) {
    const { url = '' } = req
    const start = url.indexOf('?')
    if (start < 0) return Object.hasOwn(req, 'query') ? toCodes(req.query?.[names.query]) : NONE
    if (!url.includes(names.query, start)) return NONE
    return toCodes(new URLSearchParams(url.slice(start)).get(names.query))
  },
  cookie(clues) {
    consult(clues, 'Cookie')
    return toCodes(readCookie(clues.req, clues.names.cookie))
  },
  session(clues) {
    const { session } = clues.req as { session?: Record<string, unknown> }
    if (session) consult(clues, 'Cookie')
    return toCodes(session?.[clues.names.session])
  },
  header(clues) {
    consult(clues, 'Accept-Language')
    const header = clues.req.headers?.['accept-language']
    return header ? headers.get(header, parseAcceptLanguage) : NONE
  },
}

export function readerOf(source: Source | Detector): Reader {
  if (typeof source === 'string') return { source, read: SOURCES[source] }
  return {
    read({ req, res }) {
      const found = source(req, res)
      return isPromise(found) ? found.then(toCodes) : toCodes(found)
    },
  }
}
