import { normalizeLocale } from '@t18n/locales'

/** A request to a proxy has the scheme and host before its path. */
const FIRST_SEGMENT = /^((?:https?:\/\/[^/?]*)?)\/([\w-]{2,64})(?:\/|(?=\?)|$)/i
/** A subtag must not match its own separator, as `\w` would: that takes exponential time. */
const CODE_IN_PATH = /[/.]([a-z]{2,3}(?:[-_][a-z\d]+)*)(?=[/.]|$)/gi
const MAX_CODES = 8

export interface Prefix {
  code: string
  /** The URL without it. */
  rest: string
}

/** Only an available locale is a prefix: `/it-works` is shaped like a code, and is a page. */
export function findPrefix(url: string, available: readonly string[]): Prefix | undefined {
  const [whole = '', origin, segment = ''] = FIRST_SEGMENT.exec(url) ?? []
  const code = normalizeLocale(segment)
  if (code && available.includes(code))
    return { code, rest: `${origin}/${url.slice(whole.length)}` }
}

/** The parts of a path, between slashes or dots, that a route might take for a locale. */
export function codesInPath(url: string): string[] {
  const query = url.indexOf('?')
  const found = (query < 0 ? url : url.slice(0, query)).match(CODE_IN_PATH)
  return found?.slice(0, MAX_CODES).flatMap((part) => normalizeLocale(part.slice(1)) ?? []) ?? []
}
