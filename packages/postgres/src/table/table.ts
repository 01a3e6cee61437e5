import { normalizeLocale } from '@t18n/locales'
import { type Database, ignore, type Query, type Work } from '../database/database.js'
import { failure } from '../database/failure.js'
import type { Row, ServedRow } from '../rows/row.js'
import { changesFor, type Edit, isEmpty } from './changes.js'
import type { TableName } from './name.js'
import { createTable, identify, missingTable } from './schema.js'
import { saveChanges, selectAll, selectPart } from './statements.js'

/** How often an import compares without the write lock, before it keeps other writers out to do so. */
const OPTIMISTIC_ATTEMPTS = 3

const READ_LOCK = 'access share'
/** Other writers wait for it, and readers do not. */
const WRITE_LOCK = 'share row exclusive'

/** The table of translations. */
export class Table {
  /** The name with its schema, once a connection of the pool has found it on its search path. */
  identity?: string
  #writing: Promise<void> = Promise.resolve()

  constructor(
    readonly database: Database,
    readonly name: TableName,
  ) {}

  create(): Promise<void> {
    return this.#queue(async () => {
      // A transaction of its own: within one, the server may remember that the table was missing.
      const exists = await this.#run((query) => identify(query, this.name))
      if (!exists) await this.#run((query) => createTable(query, this.name))
    })
  }

  /** Every row, from one statement and so from one moment. */
  read(): Promise<ServedRow[]> {
    return this.#run(async (query) => {
      await this.#open(query, READ_LOCK)
      return selectAll(query, this.name.full)
    })
  }

  write(edit: Edit): Promise<void> {
    return this.#queue(() => this.#writeUnderLock([edit], edit.prefix))
  }

  /**
   * Makes all of the edits or none, and holds the write lock only to save what differs. Of many
   * servers that import the same files at once, one writes and the others then find nothing to do.
   *
   * @param pending The write takes its place in the queue now, and waits there for its edits.
   */
  writeIfChanged(pending: Promise<readonly Edit[]>): Promise<void> {
    // A failure is reported when its turn comes, and must not count as unhandled until then.
    pending.catch(ignore)
    return this.#queue(async () => {
      const edits = await pending
      for (let attempt = 0; attempt < OPTIMISTIC_ATTEMPTS; attempt++) {
        if (await this.#writeOptimistically(edits)) return
      }
      await this.#writeUnderLock(edits)
    })
  }

  /** A value that changes with the rows, since each write stamps a row with its transaction. */
  async fingerprint(query: Query): Promise<string | undefined> {
    const [row] = await query<{ fingerprint: string }>(
      `select concat(count(*), ' ', sum(hashint8extended(id, xmin::text::bigint))) as fingerprint
       from ${this.identity ?? this.name.full}`,
    )
    return row?.fingerprint
  }

  /** Gives false, and writes nothing, if another writer changed the table after it was read. */
  async #writeOptimistically(edits: readonly Edit[]): Promise<boolean> {
    const { fingerprint, stored } = await this.#run(async (query) => {
      await this.#open(query, READ_LOCK)
      // The fingerprint comes first, so that it cannot be newer than the rows.
      const fingerprint = await this.fingerprint(query)
      return { fingerprint, stored: await this.#select(query, edits) }
    })
    const changes = changesFor(edits, stored)
    if (isEmpty(changes)) return true
    return this.#run(async (query) => {
      await this.#open(query, WRITE_LOCK)
      if ((await this.fingerprint(query)) !== fingerprint) return false
      await saveChanges(query, this.name.full, changes)
      return true
    })
  }

  #writeUnderLock(edits: readonly Edit[], prefix?: string): Promise<void> {
    return this.#run(async (query) => {
      await this.#open(query, WRITE_LOCK)
      const stored = await this.#select(query, edits, prefix)
      await saveChanges(query, this.name.full, changesFor(edits, stored))
    })
  }

  /** The rows of the edits' locales, in any spelling: plain SQL may have written en_us for en-US. */
  async #select(query: Query, edits: readonly Edit[], prefix = ''): Promise<Row[]> {
    const table = this.name.full
    const wanted = new Set<string | undefined>(edits.map(({ locale }) => locale))
    const stored = await query<{ locale: string }>(`select distinct locale from ${table}`)
    const spellings = stored
      .map(({ locale }) => locale)
      .filter((spelling) => wanted.has(normalizeLocale(spelling)))
    return selectPart(query, table, spellings, prefix)
  }

  /** Checks the format, and locks the table so that it stays what was checked. */
  async #open(query: Query, mode: string): Promise<void> {
    const check = async (): Promise<void> => {
      this.identity = await identify(query, this.name)
      if (!this.identity) throw missingTable(this.name)
    }
    // The first check keeps the lock off a table that is not ours.
    await check()
    await query(`lock table ${this.name.full} in ${mode} mode`)
    await check()
  }

  async #run<T>(work: Work<T>): Promise<T> {
    try {
      return await this.database.transaction(work)
    } catch (error) {
      throw failure(error, this.name.full)
    }
  }

  /** Writes keep their order, and do not fill the pool with connections that wait for the lock. */
  #queue(write: () => Promise<void>): Promise<void> {
    const result = this.#writing.then(write)
    this.#writing = result.catch(ignore)
    return result
  }
}
