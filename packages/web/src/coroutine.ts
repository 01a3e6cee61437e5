/**
 * Work that only sometimes has to wait. It yields a promise where an async function would await
 * one, so one piece of code serves both kinds of loader, and makes no promise when it need not.
 */
export type Coroutine<Result> = Generator<PromiseLike<unknown>, Result, unknown>

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Gives the coroutine's result, or a promise of it if the coroutine had to wait. */
export function run<Result>(
  coroutine: Coroutine<Result>,
  step = coroutine.next(),
): Result | Promise<Result> {
  if (step.done) return step.value
  return Promise.resolve(step.value).then(
    (value) => run(coroutine, coroutine.next(value)),
    (error) => run(coroutine, coroutine.throw(error)),
  )
}

/** Tries `work`, and if an asynchronous loader has yet to deliver, tries again after `load`. */
export function* whenLoaded<Result>(
  work: () => Result,
  load: () => Promise<unknown>,
): Coroutine<Result> {
  for (;;) {
    try {
      return work()
    } catch (error) {
      if ((error as { code?: string } | undefined)?.code !== 'NOT_LOADED') throw error
    }
    yield load()
  }
}
