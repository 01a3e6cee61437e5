import {
  ignore,
  type Listener,
  type ListenerEvents,
  type Queryable,
  type Work,
} from './database.js'
import { within } from './deadline.js'
import { describe, sqlState } from './failure.js'
import { transact } from './transaction.js'

/** The part of `pg.Client` that a listener uses. */
export interface Client extends Queryable {
  connect(): Promise<unknown>
  end(): Promise<void>
  on(event: 'error', listener: (error: Error) => void): unknown
  on(event: 'notification', listener: (message: { payload?: string }) => void): unknown
  /** The native binding has none. */
  connection?: { stream?: { unref?(): void; destroy?(): void } }
}

/** The SQLSTATEs for LISTEN on a read replica, and on a server that does not have it. */
const CANNOT_LISTEN = ['25006', '0A000']

/** A connection that waits for notifications and does not keep the process alive. */
export class ClientListener implements Listener {
  #connected = false

  constructor(
    private readonly client: Client,
    private readonly channel: string | undefined,
    private readonly timeout: number,
    private readonly events: ListenerEvents,
  ) {}

  async open(): Promise<void> {
    const { client, events, timeout } = this
    client.on('error', (error) => events.lost(error))
    client.on('notification', ({ payload = '' }) => events.notified(payload))
    const connecting = client.connect()
    client.connection?.stream?.unref?.()
    await within(timeout, connecting)
    this.#connected = true
    if (!this.channel) return
    try {
      await within(timeout, client.query(`listen ${this.channel}`))
    } catch (error) {
      if (!CANNOT_LISTEN.includes(sqlState(error) ?? '')) throw error
      events.cannotListen(describe(error))
    }
  }

  transaction<T>(work: Work<T>): Promise<T> {
    return transact(this.client, this.timeout, work)
  }

  /** Does not wait for the server to confirm: on a socket that holds nothing open, no answer may come. */
  async close(): Promise<void> {
    // An attempt to connect would hold the process until it ends, so it gets no grace.
    within(this.#connected ? this.timeout : 0, this.client.end())
      .catch(() => this.client.connection?.stream?.destroy?.())
      .catch(ignore)
  }
}
