import { invalidOption } from '@t18n/core/catalog/options.js'
import type { Database } from './database.js'
import { type PGlite, PGliteDatabase } from './pglite.js'
import { type Pool, PoolDatabase } from './pool.js'

export function openDatabase(given: Pool | PGlite, timeout: number): Database {
  const has = (method: string): boolean => typeof Object(given)[method] === 'function'
  if (has('transaction') && has('listen')) return new PGliteDatabase(given as PGlite)
  // A pg.Client connects too, but once only, and its transactions would mix with its owner's.
  if (has('connect') && !has('escapeIdentifier')) return new PoolDatabase(given as Pool, timeout)
  return invalidOption(
    'PostgresLoader takes a pool, such as new pg.Pool({ connectionString }), or a PGlite instance.',
  )
}
