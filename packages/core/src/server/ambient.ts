import { AsyncLocalStorage } from 'node:async_hooks'
import { T18nError } from '@t18n/locales'
import { I18n } from '../catalog/catalog.js'
import type { Localize } from '../catalog/handle.js'
import type { Callable } from '../fluent/invoker.js'
import { PROBED } from '../fluent/names.js'
import type { Translations } from '../fluent/types.js'
import { flowI18n, keepFlowsIn, runInFlow } from './flow.js'

type AnyI18n = I18n<unknown>

keepFlowsIn(AsyncLocalStorage)
let processWide: AnyI18n | undefined

function check(i18n: unknown, caller: string): void {
  if (i18n instanceof I18n) return
  throw new T18nError('INVALID_OPTION', `${caller} takes an I18n, such as catalog.i18n('en').`)
}

/** Sets the I18n that the ambient `t` and `l` use outside `withI18n`. Undefined clears it. */
export function setI18n(i18n: AnyI18n | null | undefined): void {
  if (i18n != null) check(i18n, 'setI18n')
  processWide = i18n ?? undefined
}

/**
 * Runs `work`, and all that it awaits, with the ambient `t` and `l` following one I18n.
 * A function in its place is asked on each use, for a flow that may change its language.
 */
export function withI18n<R>(i18n: AnyI18n | (() => AnyI18n), work: () => R): R {
  if (typeof i18n !== 'function') check(i18n, 'withI18n')
  return runInFlow(i18n, work)
}

/** The I18n of this asynchronous flow, or else of the process. */
export function getI18n(): I18n | undefined {
  return (flowI18n() ?? processWide) as I18n | undefined
}

export function requireI18n(): I18n {
  const i18n = getI18n()
  if (i18n) return i18n
  throw new T18nError(
    'NO_I18N',
    'No I18n is set. Call setI18n(i18n), or run this inside withI18n(i18n, fn) or i18nMiddleware.',
  )
}

const root = (): object => requireI18n().t as object
const rootIfSet = (): object => (getI18n()?.t ?? Object.create(null)) as object

// util.inspect looks past a Proxy, at its target.
const target = Object.assign(() => {}, { [Symbol.for('nodejs.util.inspect.custom')]: rootIfSet })

/** The fluent object of the current I18n. See `setI18n` and `withI18n`. */
export const t = new Proxy(target, {
  apply: (_, _this, args) => (root() as Callable)(...args),
  get(_, key) {
    // Module loaders, test tools and `await` probe an export before any I18n is set.
    const probe =
      typeof key === 'symbol' || key === 'then' || PROBED.test(key) || key === '$$typeof'
    return (probe ? rootIfSet() : root())[key as never]
  },
  has: (_, key) => key in rootIfSet(),
  ownKeys: () => Object.keys(rootIfSet()),
  getOwnPropertyDescriptor: (_, key) =>
    typeof key === 'symbol' ? undefined : Object.getOwnPropertyDescriptor(rootIfSet(), key),
}) as unknown as Translations

/** Formats numbers and dates for the current I18n. See `setI18n` and `withI18n`. */
export const l: Localize = (...args: unknown[]) => (requireI18n().l as Callable)(...args)
