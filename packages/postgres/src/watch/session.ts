import type { Listener } from '../database/database.js'
import { sqlState } from '../database/failure.js'
import { CHANNEL } from '../table/schema.js'
import type { Table } from '../table/table.js'

export interface WatchOptions {
  heartbeat: number
  listen: boolean
}

export interface SessionEvents {
  /** The table has changed, or may have while nobody listened. It comes once after opening. */
  changed(): void
  /** The session has closed itself, and sends no more events. */
  lost(cause: unknown): void
  cannotListen(reason: string): void
}

/** The SQLSTATEs of a table or schema that is missing, or that the role may not read. */
const UNREADABLE = /^(42|3F)/

/** One connection of a watcher, from when it opens until it is closed or lost. */
export class Session {
  readonly #table: Table
  readonly #options: WatchOptions
  readonly #events: SessionEvents
  #listener?: Listener
  #timer?: NodeJS.Timeout
  #closed = false
  #checking = true
  #notified = true
  #fingerprint?: string

  constructor(table: Table, options: WatchOptions, events: SessionEvents) {
    this.#table = table
    this.#options = options
    this.#events = events
    this.#open().catch((cause) => this.#lose(cause))
  }

  async close(): Promise<void> {
    if (this.#closed) return
    this.#closed = true
    clearTimeout(this.#timer)
    await this.#listener?.close()
  }

  async #open(): Promise<void> {
    const channel = this.#options.listen ? CHANNEL : undefined
    this.#listener = this.#table.database.listener(channel, {
      notified: (name) => {
        if (name !== (this.#table.identity ?? name)) return
        this.#notified = true
        if (!this.#checking) this.#check()
      },
      lost: (cause) => this.#lose(cause),
      cannotListen: (reason) => this.#closed || this.#events.cannotListen(reason),
    })
    await this.#listener.open()
    this.#check()
  }

  /** Proves that the connection lives, and finds a change whose notification never came. */
  async #check(): Promise<void> {
    clearTimeout(this.#timer)
    this.#checking = true
    try {
      do {
        if (this.#closed) return
        if (this.#table.database.ended) return this.#lose(undefined)
        const notified = this.#notified
        this.#notified = false
        const fingerprint = await this.#readFingerprint()
        if (this.#closed) return
        if (notified || fingerprint !== this.#fingerprint) this.#events.changed()
        this.#fingerprint = fingerprint
      } while (this.#notified)
      this.#checking = false
      this.#timer = setTimeout(() => this.#check(), this.#options.heartbeat).unref()
    } catch (cause) {
      this.#lose(cause)
    }
  }

  async #readFingerprint(): Promise<string | undefined> {
    try {
      return await this.#listener?.transaction((query) => this.#table.fingerprint(query))
    } catch (error) {
      // The connection is sound. The reload will say what is wrong with the table.
      if (!UNREADABLE.test(sqlState(error) ?? '')) throw error
    }
  }

  #lose(cause: unknown): void {
    if (this.#closed) return
    this.close()
    this.#events.lost(cause)
  }
}
