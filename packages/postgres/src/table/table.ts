import { normalizeLocale } from '@t18n/locales'
import { type Database, ignore, type Query, type Work } from '../database/database.js'
import { failure } from '../database/failure.js'
import { tidy } from '../rows/edits.js'
import type { Row, ServedRow } from '../rows/row.js'
import type { TableName } from './name.js'
import { createTable, identify, missingTable } from './schema.js'
import { saveRows, selectAll, selectPart } from './statements.js'

/** A change to the rows of one locale. */
export interface Edit {
  locale: string
  /** The start of every key that the change can touch, to spare reading the rest. */
  prefix?: string
  apply(rows: Row[]): Row[]
}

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
    return this.#queue((query) => createTable(query, this.name))
  }

  /** Every row, from one statement and so from one moment. */
  read(): Promise<ServedRow[]> {
    return this.#run(async (query) => {
      await this.#open(query, 'access share')
      return selectAll(query, this.name.full)
    })
  }

  /** Makes all of the edits or none. Other writers wait meanwhile, and readers do not. */
  write(edits: readonly Edit[]): Promise<void> {
    const table = this.name.full
    return this.#queue(async (query) => {
      await this.#open(query, 'share row exclusive')
      // Plain SQL may have written en_us for en-US.
      const stored = await query<{ locale: string }>(`select distinct locale from ${table}`)
      for (const { locale, prefix = '', apply } of edits) {
        const spellings = stored
          .map((row) => row.locale)
          .filter((spelling) => normalizeLocale(spelling) === locale)
        const before = await selectPart(query, table, spellings, prefix)
        await saveRows(query, table, before, apply(tidy(before)))
      }
    })
  }

  /** A value that changes with the rows, since each write stamps a row with its transaction. */
  async fingerprint(query: Query): Promise<string | undefined> {
    const [row] = await query<{ fingerprint: string }>(
      `select concat(count(*), ' ', sum(xmin::text::bigint)) as fingerprint
       from ${this.identity ?? this.name.full}`,
    )
    return row?.fingerprint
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
  #queue(work: Work<void>): Promise<void> {
    const result = this.#writing.then(() => this.#run(work))
    this.#writing = result.catch(ignore)
    return result
  }
}
