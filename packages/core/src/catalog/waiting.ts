import { T18nError } from '@t18n/locales'

/** Collects what asynchronous loaders have yet to deliver. */
export type Waiting = Promise<unknown>[]

/** Work that may have to wait for asynchronous loaders, and is then run again. */
type Attempt<T> = (waiting: Waiting) => T

export function now<T>(attempt: Attempt<T>): T {
  const waiting: Waiting = []
  const result = attempt(waiting)
  if (!waiting.length) return result
  throw new T18nError('NOT_LOADED', 'A loader is asynchronous: use "await catalog.load(locales)".')
}

export async function eventually<T>(attempt: Attempt<T>): Promise<T> {
  for (;;) {
    const waiting: Waiting = []
    const result = attempt(waiting)
    if (!waiting.length) return result
    await Promise.all(waiting)
  }
}
