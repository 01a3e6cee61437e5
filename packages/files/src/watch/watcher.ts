import { isDeepStrictEqual } from 'node:util'
import type { Warn } from '@t18n/core/loaders/loader.js'
import { T18nError } from '@t18n/locales'
import type { CatalogFolder } from '../catalog-folder.js'
import { walk } from '../walk.js'
import { FolderEvents } from './folder-events.js'
import { EMPTY, type Stamp, stampOf } from './stamp.js'

/** How long the files must stay as they are before a change is reported. */
const SETTLE_MS = 50
/** The same when a file has gone or is empty, since both are moments in an ordinary save. */
const SETTLE_AFTER_LOSS_MS = 250
/** Finds what gives no event: a switched link, a folder that came back, a network mount. */
const POLL_MS = 1000
/** A large folder is polled less often, so that polling stays a small share of the time. */
const POLL_MS_PER_FILE = 5

/** The catalog files by path. */
export type Snapshot = ReadonlyMap<string, Stamp | undefined>

/**
 * Reports changes to a folder's catalog files once they have come to rest. Events say when to
 * look, and a comparison of the files' stamps says whether anything has changed.
 */
export class Watcher {
  readonly #events: FolderEvents
  readonly #poll: NodeJS.Timeout
  #timer: NodeJS.Timeout | undefined
  #seen: Snapshot
  #reported: Snapshot
  /** A write within one tick of the file system's clock can leave the stamp as it was. */
  #sawWrite = false
  #isPending = false

  /** @param loaded The files as they were read, which may have been before the last change. */
  constructor(
    private readonly folder: Pick<CatalogFolder, 'path' | 'place'>,
    loaded: Snapshot,
    private readonly onChange: () => unknown,
    private readonly warn: Warn,
  ) {
    this.#events = new FolderEvents((path) => {
      this.#sawWrite ||= this.#seen.has(path)
      this.#lookIn(SETTLE_MS)
    }, warn)
    this.#reported = new Map([...this.#snapshot(), ...loaded])
    this.#seen = this.#reported
    const interval = Math.max(POLL_MS, POLL_MS_PER_FILE * this.#seen.size)
    this.#poll = setInterval(() => this.#lookIn(0), interval).unref()
    this.#lookIn(SETTLE_MS)
  }

  stop(): void {
    clearInterval(this.#poll)
    clearTimeout(this.#timer)
    this.#events.follow([])
  }

  #lookIn(delay: number): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined
      this.#look()
    }, delay).unref()
  }

  #look(): void {
    const now = this.#snapshot()
    const isMoving = this.#sawWrite || !isDeepStrictEqual(now, this.#seen)
    const lost = [...this.#reported]
      .filter(([path, stamp]) => stamp !== EMPTY && (now.get(path) ?? EMPTY) === EMPTY)
      .map(([path]) => path)
    this.#seen = now
    this.#sawWrite = false
    if (isMoving) this.#lookIn(lost.length ? SETTLE_AFTER_LOSS_MS : SETTLE_MS)
    else if (this.#isPending) this.#report(lost.find((path) => now.has(path)))
    this.#isPending = isMoving
  }

  /** An empty file is valid, but one that has become empty is far more often a save that failed. */
  #report(emptied: string | undefined): void {
    if (emptied) {
      const message =
        'The file has become empty, so the translations were not reloaded. ' +
        'Finish saving it, or delete it if its translations are to go.'
      this.warn(new T18nError('FILE_EMPTIED', message, { file: emptied }))
      return
    }
    this.#reported = this.#seen
    new Promise((resolve) => resolve(this.onChange())).catch((cause) => {
      const message = `The function given to watch() failed: ${cause}`
      this.warn(new T18nError('WATCH_FAILED', message, { file: this.folder.path, cause }))
    })
  }

  #snapshot(): Snapshot {
    try {
      const { files, folders } = walk(this.folder.path)
      this.#events.follow(folders)
      return new Map(this.folder.place(files).map(({ path }) => [path, stampOf(path)]))
    } catch {
      // This counts as a change, and the reload that follows it fails with the cause.
      return new Map()
    }
  }
}
