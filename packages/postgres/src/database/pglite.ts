import {
  type Database,
  ignore,
  type Listener,
  type ListenerEvents,
  type Queryable,
  queryOn,
  type Work,
} from './database.js'

/** The part of a PGlite instance that the loader uses. */
export interface PGlite {
  readonly closed?: boolean
  transaction<T>(work: (transaction: Queryable) => Promise<T>): Promise<T>
  listen(channel: string, callback: (payload: string) => void): Promise<() => Promise<void>>
}

/** An embedded database. It has one connection, which cannot break, and queues transactions. */
export class PGliteDatabase implements Database {
  readonly #pglite: PGlite

  constructor(pglite: PGlite) {
    this.#pglite = pglite
  }

  get ended(): boolean {
    return !!this.#pglite.closed
  }

  transaction<T>(work: Work<T>): Promise<T> {
    return this.#pglite.transaction((transaction) => work(queryOn(transaction)))
  }

  listener(channel: string | undefined, events: ListenerEvents): Listener {
    let listening: Promise<() => Promise<void>> | undefined
    return {
      open: async () => {
        if (!channel) return
        listening = this.#pglite.listen(channel, (payload) => events.notified(payload))
        await listening
      },
      transaction: (work) => this.transaction(work),
      // It fails only if the instance is closed, and then nothing listens.
      close: async () => listening?.then((unlisten) => unlisten()).catch(ignore),
    }
  }
}
