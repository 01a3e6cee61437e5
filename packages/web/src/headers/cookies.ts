const YEAR = 365 * 24 * 60 * 60 * 1000
const SAME_SITE = { lax: 'Lax', strict: 'Strict', none: 'None' }

/** The attributes of the cookie that stores a reader's choice. */
export interface PersistOptions {
  /** In milliseconds. By default, a year. */
  maxAge?: number
  /** By default, `/`. */
  path?: string
  domain?: string
  /** By default, `'lax'`. */
  sameSite?: 'lax' | 'strict' | 'none'
  /** By default, on for requests that came over HTTPS. */
  secure?: boolean
  /** By default off, so that scripts on the page can follow the choice. */
  httpOnly?: boolean
}

export type CookieAttributes = PersistOptions &
  Required<Pick<PersistOptions, 'maxAge' | 'path' | 'sameSite'>>

/** Finds one cookie without parsing the others. A malformed one is as good as none. */
export function readCookie(header: string | undefined, name: string): string | undefined {
  if (!header?.includes(name)) return
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=')
    if (equals < 0 || pair.slice(0, equals).trim() !== name) continue
    const value = pair.slice(equals + 1).trim()
    const isQuoted = value.length > 1 && value.startsWith('"') && value.endsWith('"')
    try {
      return decodeURIComponent(isQuoted ? value.slice(1, -1) : value)
    } catch {
      return
    }
  }
}

export function withDefaults(options: PersistOptions, isSecure: boolean): CookieAttributes {
  const { maxAge = YEAR, path = '/', sameSite = 'lax' } = options
  // Browsers drop a SameSite=None cookie that is not Secure.
  const secure = options.secure ?? (sameSite === 'none' || isSecure)
  return { ...options, maxAge, path, sameSite, secure }
}

/** The value of a Set-Cookie header. The name and the attributes were checked at start-up. */
export function serializeCookie(name: string, value: string, attributes: CookieAttributes): string {
  const { maxAge, domain, path, httpOnly, secure, sameSite } = attributes
  const parts = [
    `${name}=${encodeURIComponent(value)}`,
    `Max-Age=${Math.floor(maxAge / 1000)}`,
    domain && `Domain=${domain}`,
    `Path=${path}`,
    `Expires=${new Date(Date.now() + maxAge).toUTCString()}`,
    httpOnly && 'HttpOnly',
    secure && 'Secure',
    `SameSite=${SAME_SITE[sameSite]}`,
  ]
  return parts.filter(Boolean).join('; ')
}
