import type { FSWatcher } from 'node:fs'
import { join } from 'node:path'
import type { Warn } from '@t18n/core/loaders/loader.js'
import { T18nError } from '@t18n/locales'
import { isAbsent } from '../disk.js'
import { fs } from '../file-system.js'
import { type Stamp, stampOf } from './stamp.js'

/**
 * The system's events for a changing set of folders. Each has a watcher of its own: on Linux, the
 * recursive watcher of Node 20 hears no more of a file once a rename has replaced it.
 */
export class FolderEvents {
  #watchers = new Map<string, { stamp?: Stamp; watcher?: FSWatcher }>()
  #hasWarned = false

  constructor(
    private readonly onEvent: (path: string) => void,
    private readonly warn: Warn,
  ) {}

  /** Listens to these folders and no others. One that may have been replaced gets a new watcher. */
  follow(folders: readonly string[]): void {
    const previous = this.#watchers
    this.#watchers = new Map()
    for (const folder of folders) {
      const stamp = stampOf(folder)
      const known = previous.get(folder)
      const isSame = known && known.stamp === stamp
      if (isSame) previous.delete(folder)
      this.#watchers.set(folder, isSame ? known : { stamp, watcher: this.#open(folder) })
    }
    for (const { watcher } of previous.values()) watcher?.close()
  }

  #open(folder: string): FSWatcher | undefined {
    try {
      return fs()
        .watch(folder, { persistent: false }, (_, name) => this.onEvent(join(folder, name ?? '')))
        .on('error', (cause) => this.#fail(folder, cause))
    } catch (cause) {
      this.#fail(folder, cause)
      return undefined
    }
  }

  #fail(folder: string, cause: unknown): void {
    if (this.#hasWarned || isAbsent(cause)) return
    this.#hasWarned = true
    const message =
      `The system gives no events for this folder (${(cause as Error).message}). ` +
      'Changes are still found, a little later, by polling.'
    this.warn(new T18nError('WATCH_FAILED', message, { file: folder, cause }))
  }
}
