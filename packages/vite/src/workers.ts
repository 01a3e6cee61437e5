// Vite builds each worker apart, and does not tell that build whether its result will be inlined.
import { T18nError } from '@t18n/core'
import type { Environment } from 'vite'
import { withoutQuery } from './client/graph.js'

/** The id of a worker that is imported with `?worker&inline` or `?sharedworker&inline`. */
const isInlineImport = (id: string): boolean =>
  /[?&](shared)?worker(&|$)/.test(id) && /[?&]inline\b/.test(id)

export class Workers {
  /** The files of the workers that are imported inline. */
  readonly #inline = new Set<string>()
  /** The files of those that have been built to find their messages by their own URL. */
  readonly #linked = new Set<string>()
  readonly #files = new WeakMap<Environment, string>()

  /** Takes note of a module of a build. An inline import comes here before its worker is built. */
  meet(id: string): void {
    if (!isInlineImport(id)) return
    const file = withoutQuery(id)
    this.#inline.add(file)
    if (!this.#linked.has(file)) return
    const message =
      'This worker is imported both inline and as a file, and Vite builds it once for both. ' +
      'Import it in one way, or give the inline one a file of its own that imports this one.'
    throw new T18nError('NOT_BUNDLEABLE', message, { file })
  }

  start(environment: Environment, entries: readonly string[]): void {
    if (environment.config.isWorker && entries[0]) this.#files.set(environment, entries[0])
  }

  /**
   * Whether a build is that of a worker that must hold its messages. One that is inline runs from
   * a `blob:` or `data:` URL, and a library's is copied alone by the bundler of its user.
   */
  standsAlone(environment: Environment): boolean {
    const file = this.#files.get(environment)
    if (!file) return false
    const isAlone = this.#inline.has(file) || !!environment.config.build.lib
    if (!isAlone) this.#linked.add(file)
    return isAlone
  }
}
