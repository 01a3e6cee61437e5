import { normalizeLocale } from '@t18n/locales'

/** A request to a proxy has the scheme and host before its path. */
const FIRST_SEGMENT = /^((?:https?:\/\/[^/?]*)?)\/([\w-]{2,64})(?:\/|(?=\?)|$)/i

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
