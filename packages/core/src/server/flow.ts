// Whose reader the running code serves. It imports nothing of Node's, since the edge shares it.
import type { AsyncLocalStorage } from 'node:async_hooks'
import type { I18n } from '../catalog/catalog.js'
import { shareRequestReader } from '../request-reader.js'

/** A function is asked on each use, for a flow that may change its language. */
export type FlowSource = I18n<unknown> | (() => I18n<unknown>)

let storage: AsyncLocalStorage<FlowSource> | undefined
/** With no storage, a flow ends at its first `await`, where another reader's may take over. */
let running: FlowSource | undefined

/** Lets a flow go on through `await` and timers, on a host that has the class for it. */
export function keepFlowsIn(Storage: typeof AsyncLocalStorage | undefined): void {
  storage ??= Storage && new Storage()
}

export function flowI18n(): I18n<unknown> | undefined {
  const found = storage?.getStore() ?? running
  return typeof found === 'function' ? found() : found
}

export function runInFlow<Result>(source: FlowSource, work: () => Result): Result {
  shareRequestReader(flowI18n)
  if (storage) return storage.run(source, work)
  const outer = running
  running = source
  try {
    return work()
  } finally {
    running = outer
  }
}
