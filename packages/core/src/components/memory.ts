// Where a page keeps its reader's choice. A browser may refuse either place, even to be looked at.
import { hasOneReader } from '../client/sources.js'
import type { LocaleMemory } from './types.js'

/** What the cookie is called, and where and how long it holds. The defaults are the server's. */
export interface CookieOptions {
  /** By default, `'locale'`. */
  name?: string
  /** In milliseconds. By default, a year. */
  maxAge?: number
  /** By default, `/`. */
  path?: string
  domain?: string
}

/** A `Storage`, or a native app's store in that form. */
export interface TextStore {
  getItem(key: string): string | null | undefined
  setItem(key: string, value: string): void
}

const page = globalThis as unknown as {
  document: { cookie: string }
  location: { protocol: string }
  localStorage: TextStore
}

const YEAR = 31_536_000_000

/** A server's storage, such as Node's `localStorage`, is no reader's own. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return hasOneReader() ? use() : undefined
  } catch {
    // The choice then lasts as long as the page.
  }
}

function memoryOf(read: () => string | null | undefined, write: (code: string) => void) {
  return {
    first(locales = []) {
      const choice = attempt(read)
      // The other codes serve if the chosen language has since been dropped.
      return choice ? [choice, locales].flat() : locales
    },
    keep(codes, { code }) {
      // The code that was asked for may have a region, as in `de-AT`.
      const asked = `${codes}`.split(',').find((each) => `${each}-`.startsWith(`${code}-`))
      attempt(() => write(asked ?? code))
    },
    unseen({ code }) {
      const choice = attempt(read)
      return choice && choice !== code ? [choice, code] : undefined
    },
  } satisfies LocaleMemory
}

/** For `remember`: keeps the reader's choice under a key of `localStorage`, or of another store. */
export const inStorage = (key = 'locale', store?: TextStore): LocaleMemory =>
  memoryOf(
    () => (store ?? page.localStorage).getItem(key),
    (code) => (store ?? page.localStorage).setItem(key, code),
  )

/** For `remember`: keeps the reader's choice in the cookie that t18n's servers read. */
export function inCookie(options: CookieOptions = {}): LocaleMemory {
  const { name = 'locale', maxAge = YEAR, path = '/', domain } = options
  function read(): string | undefined {
    const pair = page.document.cookie.split('; ').find((each) => each.startsWith(`${name}=`))
    return pair && decodeURIComponent(pair.slice(name.length + 1))
  }
  function write(code: string): void {
    const parts = [
      `${name}=${encodeURIComponent(code)}`,
      `Max-Age=${Math.floor(maxAge / 1000)}`,
      `Path=${path}`,
      domain && `Domain=${domain}`,
      page.location.protocol === 'https:' && 'Secure',
      'SameSite=Lax',
    ]
    page.document.cookie = parts.filter(Boolean).join('; ')
  }
  // The server has seen the cookie, and may have had a better source, such as the URL.
  return { ...memoryOf(read, write), unseen: () => undefined }
}
