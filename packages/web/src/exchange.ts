import type { CookieAttributes } from './headers/cookies.js'
import type { Site, SiteHost } from './routing/site.js'

/** What is known of a request, however many times t18n is mounted on its way. */
export interface RequestState {
  /** The URL that the reader sent, before anything was taken off it. */
  readonly url: string
  /** The locale that was taken off the path, and what stood before it. */
  prefix?: { code: string; base: string }
  /** Of the first mounting that has `paths` or `domains`. Later ones write their URLs by it too. */
  site?: Site
  /** The host that the request is for, if `domains` lists it. */
  host?: SiteHost
  /** The locale that the URL was read in, once its path has been translated. */
  urlLocale?: string
  /** What `setLocale` was given. */
  choice?: readonly string[]
  /** The last cookie that was stored, as `name=value`. */
  cookie?: string
  hasAlternates?: boolean
}

/** A request and its response. Each kind of server implements this, and the rest is shared. */
export interface Exchange {
  readonly state: RequestState
  readonly method: string
  /** The path that the application is mounted on, such as `/shop`, or `''`. */
  readonly base: string
  /** The path below the base, and the query. Setting it changes what the routes see. */
  url: string
  readonly isSecure: boolean
  /** The host and port that the request names. It may be any text. */
  readonly host: string | undefined
  readonly session: Record<string, unknown> | undefined

  /** @param name In lower case. */
  header(name: string): string | undefined
  cookie(name: string): string | undefined
  query(name: string): unknown
  param(name: string): unknown
  /** Calls one of the application's detectors with this server's own arguments. */
  ask(detector: AnyDetector): unknown

  vary(headers: readonly string[]): void
  setLanguage(code: string): void
  setCookie(name: string, value: string, attributes: CookieAttributes): void
  addLink(value: string): void
  /** Gives the response this status, whatever the application gives it. */
  forceStatus(status: number): void
}

export type AnyDetector = (...args: never[]) => unknown
