// The page's `t` and `l`, for stores, route guards and tables outside any component.
import type { AsyncLocalStorage } from 'node:async_hooks'
import { fail } from '@t18n/locales/fail.js'
import type { Localize } from '../catalog/handle.js'
import type { Translations } from '../fluent/types.js'
import { requestReader } from '../request-reader.js'
import { live } from './live.js'
import {
  type AnyClient,
  follow,
  followed,
  frameworks,
  hasOneReader,
  leave,
  type Source,
} from './sources.js'

const ON_A_PAGE =
  "The t of 't18n/client' has no language yet. Call setI18n, or render an I18nProvider"
const ON_A_SERVER =
  "The t of 't18n/client' has no reader here. On a server, run this inside withI18n(i18n, fn) of " +
  "'t18n', i18nMiddleware or i18nHandler. On Cloudflare it needs the flag nodejs_compat after an " +
  'await. In a Server Component of Next.js, use getI18n'

/** On a server, what `setI18n` was given in each asynchronous flow. */
let flow: AsyncLocalStorage<Source | undefined> | undefined
let unfollow: (() => void) | undefined

function current(): AnyClient | undefined {
  frameworks.signal?.track()
  const request = requestReader() as AnyClient | undefined
  if (request) return request
  return hasOneReader() ? followed() : (frameworks.rendering?.() ?? flow?.getStore()?.())
}

const refuse = (): never => fail('NO_I18N', hasOneReader() ? ON_A_PAGE : ON_A_SERVER)

function setInFlow(source: Source | undefined): void {
  // An import of the module would fail a page's build.
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  // Node 20 and 22 keep a flow on its connection, where the next reader's request would find it.
  const running = hooks?.executionAsyncResource()
  if (!hooks || !running || 'socket' in running || 'getAsyncId' in running) {
    fail('INVALID_OPTION', "For a request, use withI18n(i18n, fn) of 't18n', and not setI18n")
  }
  flow ??= new hooks.AsyncLocalStorage()
  flow.enterWith(source)
}

/**
 * Sets the language of the ambient `t` and `l`. A function is asked at each use, and undefined
 * clears it. On a server, it holds only for what follows in the same asynchronous flow.
 */
export function setI18n(i18n: AnyClient | Source | null | undefined): void {
  if (i18n != null && typeof i18n !== 'function' && !i18n.t) {
    fail('INVALID_OPTION', 'Pass setI18n what fromBundle or `await load()` gave')
  }
  const source = typeof i18n === 'function' ? i18n : i18n ? () => i18n : undefined
  if (hasOneReader()) {
    unfollow?.()
    leave(undefined)
    unfollow = source && follow(source)
  } else setInFlow(source)
  frameworks.signal?.trigger()
}

/** The messages of the outermost `I18nProvider`, or of `setI18n`. On a server, the request's. */
export const t = live(() => current()?.t, refuse) as Translations

/** Formats numbers and dates for the reader of the ambient `t`. */
export const l: Localize = (...args: unknown[]) =>
  Reflect.apply((current() ?? refuse()).l, undefined, args)
