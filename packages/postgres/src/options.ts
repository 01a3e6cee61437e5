import type { T18nError } from '@t18n/core'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { SYNTAX_NAMES, type SyntaxName } from '@t18n/core/syntaxes/syntax.js'

export interface PostgresLoaderOptions {
  /** `'name'`, `'schema.name'`, or the parts one by one. The default is `t18n_translations`. */
  table?: string | readonly string[]
  /** Milliseconds to wait for a connection, and for each statement. The default is 10,000. */
  timeout?: number
  /** Milliseconds between a watcher's checks for a dead connection. The default is 15,000. */
  heartbeat?: number
  /**
   * With `false` a watcher sends no `LISTEN`, and finds changes at each heartbeat. A pooler in
   * transaction mode, such as PgBouncer, needs that. The default is `true`.
   */
  listen?: boolean
  /** The syntax of the table's texts, which overrides the catalog's. `import` reads folders in it. */
  syntax?: SyntaxName
}

export interface ImportOptions {
  /** Replaces keys that were edited in the database. By default they are kept. */
  overwrite?: boolean
  /** Removes the keys that the source lacks, in the locales that it has. */
  prune?: boolean
}

/** What an import did, counted in keys. */
export interface ImportReport {
  added: number
  changed: number
  removed: number
  /** The edits that were kept in place of what the source has, by the table's columns. */
  kept: { locale: string; key: string }[]
  /** What the source warned of, such as a duplicate key. */
  warnings: T18nError[]
}

/** The longest delay that a timer and PostgreSQL's time limits take. */
const MAX_DELAY = 2 ** 31 - 1

function checkNames(options: object, known: readonly string[]): void {
  const list = known.join(', ')
  if (typeof options !== 'object' || !options) {
    invalidOption(`The options must be an object, with any of: ${list}.`)
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown) invalidOption(`There is no option "${unknown}". Use any of: ${list}.`)
}

/** The string "false" from an environment variable must not count as true. */
function checkBooleans(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (typeof value !== 'boolean') invalidOption(`"${name}" must be true or false.`)
  }
}

export function loaderOptions(
  options: PostgresLoaderOptions,
): Required<Omit<PostgresLoaderOptions, 'syntax'>> & PostgresLoaderOptions {
  checkNames(options, ['table', 'timeout', 'heartbeat', 'listen', 'syntax'])
  const {
    table = 't18n_translations',
    timeout = 10_000,
    heartbeat = 15_000,
    listen = true,
    syntax,
  } = options
  for (const [name, delay] of Object.entries({ timeout, heartbeat })) {
    if (!Number.isInteger(delay) || delay < 1 || delay > MAX_DELAY) {
      invalidOption(`"${name}" must be a whole number of milliseconds, from 1 to ${MAX_DELAY}.`)
    }
  }
  checkBooleans({ listen })
  if (syntax !== undefined && !SYNTAX_NAMES.includes(syntax)) {
    invalidOption(`"syntax" must be one of ${SYNTAX_NAMES.join(', ')}.`)
  }
  return { table, timeout, heartbeat, listen, syntax }
}

export function importOptions(options: ImportOptions): Required<ImportOptions> {
  checkNames(options, ['overwrite', 'prune'])
  const { overwrite = false, prune = false } = options
  checkBooleans({ overwrite, prune })
  return { overwrite, prune }
}
