import { readQuery } from '../detection/sources.js'
import type { AnyDetector, Exchange, RequestState } from '../exchange.js'
import { type CookieAttributes, readCookie, serializeCookie } from '../headers/cookies.js'
import { mergeVary } from '../headers/vary.js'

/** What a framework knows of a request, for the sources `'param'` and `'session'`. */
export interface RequestExtras {
  params?: Readonly<Record<string, unknown>>
  session?: object
}

/** What the application's detectors are given. `vary` names a header that one has read. */
export type DetectorArgs = [request: Request, response: { vary(header: string): void }]

/** For a handler inside another, which must not ask for a prefix that was taken off. */
const states = new WeakMap<Request, RequestState>()

function addOnce(headers: Headers, name: string, value?: string): void {
  if (value && !headers.get(name)?.includes(value)) headers.append(name, value)
}

/** A fetch-standard request. The response's headers wait here until there is a response. */
export class FetchExchange implements Exchange {
  readonly state: RequestState
  readonly method: string
  url: string
  readonly isSecure: boolean
  readonly host: string
  readonly session: Record<string, unknown> | undefined
  forcedStatus?: number
  readonly #root: string
  readonly #params: RequestExtras['params']
  #request: Request
  #requestUrl: string
  #vary: string[] = []
  #language?: string
  #cookie?: string
  #link?: string

  /** @param base The path that the application is mounted on. */
  constructor(
    request: Request,
    { params, session }: RequestExtras = {},
    readonly base = '',
  ) {
    const { protocol, host, pathname, search } = new URL(request.url)
    const hasBase = `${pathname}/`.startsWith(`${base}/`)
    this.#request = request
    this.#root = `${protocol}//${host}${base}`
    this.#params = params
    this.url = (hasBase ? pathname.slice(base.length) || '/' : pathname) + search
    this.#requestUrl = this.url
    this.state = states.get(request) ?? { url: pathname + search }
    this.method = request.method
    this.isSecure = protocol === 'https:'
    this.host = host
    this.session = session as Exchange['session']
  }

  /** The request as the routes should see it. A copy takes over the body, so it is made late. */
  get request(): Request {
    if (this.#requestUrl !== this.url) {
      const { signal } = this.#request
      // Joined and not resolved, or `//example.com` would become the host.
      this.#request = new Request(this.#root + this.url, this.#request)
      // In Node, a copy's own signal stops following once the copy is collected. Holding the copy
      // would leak it, since Node holds the first signal, and its listeners, until then.
      Object.defineProperty(this.#request, 'signal', { value: signal, configurable: true })
      this.#requestUrl = this.url
      states.set(this.#request, this.state)
    }
    return this.#request
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  cookie(name: string): string | undefined {
    return readCookie(this.header('cookie'), name)
  }

  query(name: string): unknown {
    return readQuery(this.url, name)
  }

  param(name: string): unknown {
    return this.#params?.[name]
  }

  ask(detector: AnyDetector): unknown {
    const vary = (header: string): void => this.vary([header])
    return (detector as (...args: DetectorArgs) => unknown)(this.request, { vary })
  }

  vary(headers: readonly string[]): void {
    this.#vary = [...new Set([...this.#vary, ...headers])]
  }

  setLanguage(code: string): void {
    this.#language = code
  }

  setCookie(name: string, value: string, attributes: CookieAttributes): void {
    this.#cookie = serializeCookie(name, value, attributes)
  }

  addLink(value: string): void {
    this.#link = value
  }

  forceStatus(status: number): void {
    this.forcedStatus = status
  }

  /** Adds to a response's headers. A `Content-Language` that is already there stays. */
  writeTo(headers: Headers): void {
    if (this.#language && !headers.has('Content-Language')) {
      headers.set('Content-Language', this.#language)
    }
    if (this.#vary.length) headers.set('Vary', mergeVary(headers.get('Vary') ?? '', this.#vary))
    addOnce(headers, 'Set-Cookie', this.#cookie)
    addOnce(headers, 'Link', this.#link)
  }
}
