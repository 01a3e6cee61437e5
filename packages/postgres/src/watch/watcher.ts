import { T18nError } from '@t18n/core'
import { describe, describeLockTimeout, isLockTimeout } from '../database/failure.js'
import type { Warn } from '../rows/snapshot.js'
import type { Table } from '../table/table.js'
import { Backoff } from './backoff.js'
import { Session, type WatchOptions } from './session.js'

/** Keeps a connection to the database open, and asks for reloads until one has read each change. */
export class Watcher {
  /** Repeats a reload that failed, since no notification will come for that change again. */
  readonly retry = new Backoff(() => this.#requestReload())
  /** The same for an `onChange` that rejects, which a good read must not hurry. */
  readonly #repeat = new Backoff(() => this.#requestReload())
  readonly #reconnect = new Backoff(() => this.#connect())
  /** The codes that were warned of. An outage gives one warning, however long it lasts. */
  readonly #warned = new Set<string>()
  #session?: Session
  #stopped = false

  constructor(
    private readonly table: Table,
    private readonly options: WatchOptions,
    private readonly onChange: () => unknown,
    private readonly warn: Warn,
  ) {
    this.#connect()
  }

  async stop(): Promise<void> {
    this.#stopped = true
    for (const backoff of [this.retry, this.#repeat, this.#reconnect]) backoff.cancel()
    await this.#session?.close()
  }

  /** A watcher ends with its pool. */
  #isOver(): boolean {
    if (this.table.database.ended) this.stop()
    return this.#stopped
  }

  #connect(): void {
    if (this.#isOver()) return
    const table = this.table.name.full
    this.#session = new Session(this.table, this.options, {
      changed: () => {
        this.#warned.delete('CONNECTION_LOST')
        this.#reconnect.reset()
        this.#requestReload()
      },
      lost: (cause) => {
        if (this.#isOver()) return
        this.#reconnect.schedule()
        const problem = isLockTimeout(cause)
          ? describeLockTimeout(table)
          : `No connection to watch ${table}: ${describe(cause)}.`
        const message = `${problem} The translations stay as they are, and catch up when the table can be read.`
        this.#warnOnce(new T18nError('CONNECTION_LOST', message, { cause }))
      },
      cannotListen: (reason) => {
        const message =
          `Cannot listen for changes to ${table}: ${reason}. They are looked for every ` +
          `${this.options.heartbeat} ms; to see them at once, use a pg.Pool on the primary server. ` +
          'To poll without this warning, set "listen" to false.'
        this.#warnOnce(new T18nError('LISTEN_UNAVAILABLE', message))
      },
    })
  }

  async #requestReload(): Promise<void> {
    if (this.#isOver()) return
    try {
      await this.onChange()
      this.#repeat.reset()
    } catch (cause) {
      if (this.#stopped) return
      this.#repeat.schedule()
      this.warn(new T18nError('RELOAD_FAILED', `Reload failed: ${describe(cause)}.`, { cause }))
    }
  }

  #warnOnce(warning: T18nError): void {
    if (this.#warned.has(warning.code)) return
    this.#warned.add(warning.code)
    this.warn(warning)
  }
}
