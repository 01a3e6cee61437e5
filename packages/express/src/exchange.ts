import type { TLSSocket } from 'node:tls'
import type { AmbientScope } from '@t18n/web/ambient.js'
import { readQuery } from '@t18n/web/detection/sources.js'
import type { AnyDetector, Exchange, RequestState } from '@t18n/web/exchange.js'
import { type CookieAttributes, readCookie, serializeCookie } from '@t18n/web/headers/cookies.js'
import { mergeVary } from '@t18n/web/headers/vary.js'
import type { Request, Response } from 'express'

const STATE = Symbol('t18n')

interface State extends RequestState {
  scope?: AmbientScope
}

/**
 * Express's request and response. It asks little of them, since they may be Node's own, or the
 * plain objects of a unit test.
 */
export class NodeExchange implements Exchange {
  readonly state: State
  /** As it is where the middleware is mounted. The router changes `req.baseUrl` later. */
  readonly base: string

  constructor(
    readonly req: Request & { [STATE]?: State },
    readonly res: Response,
  ) {
    req[STATE] ??= { url: req.originalUrl ?? this.url }
    this.state = req[STATE]
    this.base = req.baseUrl ?? ''
  }

  get method(): string {
    return this.req.method
  }

  get url(): string {
    return this.req.url ?? ''
  }

  set url(url: string) {
    this.req.url = url
  }

  get isSecure(): boolean {
    return this.req.secure ?? !!(this.req.socket as TLSSocket | undefined)?.encrypted
  }

  get host(): string | undefined {
    return this.header('host') ?? this.header(':authority')
  }

  get session(): Exchange['session'] {
    return (this.req as Partial<Pick<Exchange, 'session'>>).session
  }

  header(name: string): string | undefined {
    return this.req.headers?.[name] as string | undefined
  }

  cookie(name: string): string | undefined {
    // Where cookie-parser has run, it has also checked the signed ones.
    const parsed: unknown = this.req.signedCookies?.[name] || this.req.cookies?.[name]
    return typeof parsed === 'string' ? parsed : readCookie(this.header('cookie'), name)
  }

  // req.query depends on the application's parser, and Express 5 parses again on each use.
  // One that was assigned, as in a unit test, may have no URL behind it.
  query(name: string): unknown {
    const { req, url } = this
    if (url.includes('?')) return readQuery(url, name)
    return Object.hasOwn(req, 'query') ? req.query?.[name] : undefined
  }

  param(name: string): unknown {
    return this.req.params?.[name]
  }

  ask(detector: AnyDetector): unknown {
    return (detector as (req: Request, res: Response) => unknown)(this.req, this.res)
  }

  vary(headers: readonly string[]): void {
    this.#set('Vary', mergeVary(this.res.getHeader?.('Vary')?.toString(), headers))
  }

  setLanguage(code: string): void {
    this.#set('Content-Language', code)
  }

  setCookie(name: string, value: string, attributes: CookieAttributes): void {
    const { res } = this
    if (res.headersSent) return
    if (res.cookie) res.cookie(name, value, attributes)
    else this.#set('Set-Cookie', this.#with('Set-Cookie', serializeCookie(name, value, attributes)))
  }

  addLink(value: string): void {
    this.#set('Link', this.#with('Link', value).join(', '))
  }

  // Node calls writeHead itself, where the application does not.
  forceStatus(status: number): void {
    const { res } = this
    const { writeHead } = res
    res.writeHead = (_status: number, ...rest: unknown[]) =>
      Reflect.apply(writeHead, res, [status, ...rest])
  }

  #with(name: string, value: string): string[] {
    return [this.res.getHeader?.(name) ?? [], value].flat().map(String)
  }

  #set(name: string, value: string | string[]): void {
    if (!this.res.headersSent) this.res.setHeader?.(name, value)
  }
}
