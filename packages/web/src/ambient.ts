import type { I18n } from '@t18n/core'
import { runInFlow } from '@t18n/core/server/flow.js'

/**
 * What the ambient `t` follows during one request. It holds nothing of the request, because every
 * timer and connection that the request starts keeps it alive.
 */
export class AmbientScope {
  i18n: I18n | undefined
  readonly #current = (): I18n => this.i18n as I18n

  run<Result>(work: () => Result): Result {
    return runInFlow(this.#current, work)
  }
}
