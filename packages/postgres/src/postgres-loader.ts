import type { Loader, Mapping, T18nError, Tree } from '@t18n/core'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { codeOf, keysOf, localeRows, sourceRows } from './arguments.js'
import { openDatabase } from './database/driver.js'
import type { PGlite } from './database/pglite.js'
import type { Pool } from './database/pool.js'
import {
  type ImportOptions,
  type ImportReport,
  importOptions,
  loaderOptions,
  type PostgresLoaderOptions,
} from './options.js'
import { merge, remove, replace } from './rows/edits.js'
import { importRows, type LocaleReport, sumReports } from './rows/import.js'
import { encodeKey } from './rows/key.js'
import { type Row, rowsOf } from './rows/row.js'
import { Snapshot, type Warn } from './rows/snapshot.js'
import type { Edit } from './table/changes.js'
import { tableName } from './table/name.js'
import { Table } from './table/table.js'
import type { WatchOptions } from './watch/session.js'
import { Watcher } from './watch/watcher.js'

/** Translations in a PostgreSQL table, which many servers can share and edit. */
export class PostgresLoader implements Loader {
  /** The option `syntax`. */
  readonly syntax?: SyntaxName
  readonly #table: Table
  readonly #watchOptions: WatchOptions
  readonly #watchers = new Set<Watcher>()
  /** Counts reads as they start and writes as they end, to tell which came later. */
  #clock = 0
  #lastWrite = 0
  #latest?: { snapshot: Snapshot; started: number }
  #refreshing?: Promise<Snapshot>

  /** @param pool A `pg.Pool` or a PGlite instance. It stays yours to end. */
  constructor(pool: Pool | PGlite, options: PostgresLoaderOptions = {}) {
    const { table, timeout, heartbeat, listen, syntax } = loaderOptions(options)
    this.syntax = syntax
    const name = tableName(table)
    this.#table = new Table(openDatabase(pool, timeout), name)
    this.#watchOptions = { heartbeat, listen }
  }

  /** Creates the table unless it exists. Every server may call this as it starts. */
  createTable(): Promise<void> {
    return this.#table.create()
  }

  /** Reads the whole table, and gives the codes of its locales. */
  async available(): Promise<string[]> {
    return (await this.#read()).locales
  }

  /** One locale as `available` last read it, so that all locales are of one moment. */
  load(locale: string, warn?: Warn): Mapping | Promise<Mapping> {
    const code = codeOf(locale)
    const latest = this.#latest
    if (latest && latest.started > this.#lastWrite) return latest.snapshot.tree(code, warn)

    this.#refreshing ??= this.#read().finally(() => {
      this.#refreshing = undefined
    })
    return this.#refreshing.then(
      (snapshot) => snapshot.tree(code, warn),
      (error: T18nError) => {
        if (!latest || !warn) throw error
        warn(error)
        return latest.snapshot.tree(code, warn)
      },
    )
  }

  /** Calls `onChange` once it listens and after each change, until the function it gives is called. */
  watch(onChange: () => void, warn: Warn = () => {}): () => Promise<void> {
    const watcher = new Watcher(this.#table, this.#watchOptions, onChange, warn)
    this.#watchers.add(watcher)
    return () => {
      this.#watchers.delete(watcher)
      return watcher.stop()
    }
  }

  /** Merges translations into a locale, which need not exist yet. */
  add(locale: string, translations: Mapping): Promise<void>
  /** Sets one key, given as a dotted path or as the keys one by one. */
  add(locale: string, path: string | readonly string[], value: Tree): Promise<void>
  async add(locale: string, what: unknown, ...value: Tree[]): Promise<void> {
    const code = codeOf(locale)
    if (!value.length) {
      const incoming = localeRows(code, what)
      return this.#write({ locale: code, apply: (rows) => merge(rows, incoming) })
    }
    const path = keysOf(what)
    const incoming = rowsOf(code, path, value[0])
    const prefix = encodeKey(path.slice(0, 1))
    return this.#write({
      locale: code,
      prefix,
      apply: (rows) => replace(rows, encodeKey(path), incoming),
    })
  }

  /** Removes one key, or with no path the whole locale. */
  async remove(locale: string, path?: string | readonly string[]): Promise<void> {
    const code = codeOf(locale)
    const keys = path === undefined ? [] : keysOf(path)
    return this.#write({ locale: code, apply: (rows) => remove(rows, code, keys) })
  }

  /** Copies a folder or a loader into the table, whole or not at all. It keeps edits by default. */
  async import(source: string | URL | Loader, options: ImportOptions = {}): Promise<ImportReport> {
    const choices = importOptions(options)
    const warnings: T18nError[] = []
    // An edit is applied again if the table changes meanwhile, and its last report counts.
    const reports = new Map<string, LocaleReport>()
    const editFor = ([locale, incoming]: [string, Row[]]): Edit => ({
      locale,
      apply(stored) {
        const { rows, report } = importRows(stored, incoming, choices)
        reports.set(locale, report)
        return rows
      },
    })
    // Not awaited, so that the import is queued before any call that follows it.
    const reading = sourceRows(source, (warning) => warnings.push(warning), this.syntax)
    await this.#table.writeIfChanged(reading.then((locales) => [...locales].map(editFor)))
    this.#markStale()
    return { ...sumReports([...reports.values()]), warnings }
  }

  async #read(): Promise<Snapshot> {
    const started = ++this.#clock
    try {
      const snapshot = new Snapshot(await this.#table.read(), this.#table.name.full)
      // A slow read must not undo a later one.
      if (!this.#latest || started > this.#latest.started) this.#latest = { snapshot, started }
      for (const { retry } of this.#watchers) retry.reset()
      return this.#latest.snapshot
    } catch (error) {
      for (const { retry } of this.#watchers) retry.schedule()
      throw error
    }
  }

  async #write(edit: Edit): Promise<void> {
    await this.#table.write(edit)
    this.#markStale()
  }

  /** Makes the next `load` read the table again. */
  #markStale(): void {
    this.#lastWrite = ++this.#clock
    this.#refreshing = undefined
  }
}
