/** Runs one statement and gives its rows. Statements select text, which no type parser changes. */
export type Query = <Row>(sql: string, values?: unknown[]) => Promise<Row[]>

/** Work for one transaction. If it rejects, nothing is changed. */
export type Work<T> = (query: Query) => Promise<T>

export interface ListenerEvents {
  notified(payload: string): void
  /** The connection broke. */
  lost(cause: unknown): void
  /** The connection works, but will bring no notifications. */
  cannotListen(reason: string): void
}

/** A watcher's connection to the database. It can be closed at any time, also while it opens. */
export interface Listener {
  open(): Promise<void>
  transaction<T>(work: Work<T>): Promise<T>
  close(): Promise<void>
}

/** What the loader needs of a driver. */
export interface Database {
  /** Whether its owner has shut it down for good. */
  readonly ended: boolean
  transaction<T>(work: Work<T>): Promise<T>
  /** Without a channel, the connection only runs transactions. */
  listener(channel: string | undefined, events: ListenerEvents): Listener
}

/** The part of a connection or transaction that `pg` and PGlite have in common. */
export interface Queryable {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[] }>
}

export function queryOn(target: Queryable): Query {
  return async <Row>(sql: string, values?: unknown[]) =>
    (await target.query(sql, values)).rows as Row[]
}

export function ignore(): void {}
