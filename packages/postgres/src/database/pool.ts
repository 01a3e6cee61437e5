import {
  type Database,
  ignore,
  type Listener,
  type ListenerEvents,
  type Queryable,
  type Work,
} from './database.js'
import { within } from './deadline.js'
import { type Client, ClientListener } from './listener.js'
import { transact } from './transaction.js'

interface PoolClient extends Queryable {
  release(destroy?: boolean): void
  on(event: 'error', listener: () => void): unknown
  removeListener(event: 'error', listener: () => void): unknown
}

/** The part of `pg.Pool` that the loader uses. */
export interface Pool {
  connect(): Promise<PoolClient>
  on?(event: 'error', listener: () => void): unknown
}

/** What `pg.Pool` has and a wrapper around it may lack. */
interface FullPool extends Pool {
  ending?: boolean
  options?: object
  Client?: new (options: object) => Client
}

const poolsWithErrorListener = new WeakSet<Pool>()

/** A database behind a `pg` pool. */
export class PoolDatabase implements Database {
  readonly #pool: FullPool
  readonly #timeout: number

  constructor(pool: Pool, timeout: number) {
    this.#pool = pool
    this.#timeout = timeout
    // When an idle connection breaks, the pool drops it and emits an error. With no listener,
    // that ends the process.
    if (!poolsWithErrorListener.has(pool)) pool.on?.('error', ignore)
    poolsWithErrorListener.add(pool)
  }

  get ended(): boolean {
    return !!this.#pool.ending
  }

  async transaction<T>(work: Work<T>): Promise<T> {
    const client = await this.#borrow()
    let broken = false
    // A borrowed connection emits its errors itself. The statement under way rejects as well.
    client.on('error', ignore)
    try {
      return await transact(client, this.#timeout, work, () => {
        broken = true
      })
    } finally {
      client.release(broken)
      client.removeListener('error', ignore)
    }
  }

  /** Connects beside the pool: a connection borrowed for good would starve it and block `end()`. */
  listener(channel: string | undefined, events: ListenerEvents): Listener {
    const { Client, options } = this.#pool
    if (Client && options) {
      return new ClientListener(new Client(options), channel, this.#timeout, events)
    }
    return {
      open: async () => {
        if (channel) events.cannotListen('the pool is not a pg.Pool')
      },
      transaction: (work) => this.transaction(work),
      close: async () => {},
    }
  }

  async #borrow(): Promise<PoolClient> {
    const connecting = this.#pool.connect()
    try {
      return await within(this.#timeout, connecting)
    } catch (error) {
      connecting.then((late) => late.release(), ignore)
      throw error
    }
  }
}
