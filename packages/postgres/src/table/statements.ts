import type { Query } from '../database/database.js'
import type { Row, ServedRow } from '../rows/row.js'
import type { Changes } from './changes.js'

/** Keeps each statement of a large import well inside the time limit. */
const BATCH_SIZE = 2000

const SERVED_COLUMNS = 'id::text, locale, key, message, data::text, position'

// Rows travel as JSON text both ways, which no driver and no type parser of the user's alters.

async function select<Found>(query: Query, sql: string, values?: unknown[]): Promise<Found[]> {
  const [result] = await query<{ rows: string | null }>(
    `select json_agg(found order by position, id::bigint)::text as rows from (${sql}) found`,
    values,
  )
  return JSON.parse(result?.rows ?? '[]')
}

export function selectAll(query: Query, table: string): Promise<ServedRow[]> {
  return select(query, `select ${SERVED_COLUMNS} from ${table}`)
}

/** The rows of some locales whose keys start with a prefix, and those of an empty locale. */
export function selectPart(
  query: Query,
  table: string,
  locales: readonly string[],
  prefix: string,
): Promise<Row[]> {
  return select(
    query,
    `select ${SERVED_COLUMNS}, imported from ${table}
     where locale in (select json_array_elements_text($1::text::json))
       and (key = '' or starts_with(key, $2::text))`,
    [JSON.stringify(locales), prefix],
  )
}

async function inBatches(query: Query, sql: string, rows: readonly Row[]): Promise<void> {
  const given = `
    with t18n_given as (
      select * from rows from (json_to_recordset($1::text::json) as (
        id bigint, locale text, key text, message text, data text, "position" integer, imported text
      )) with ordinality
    )`
  for (let start = 0; start < rows.length; start += BATCH_SIZE) {
    await query(`${given} ${sql}`, [JSON.stringify(rows.slice(start, start + BATCH_SIZE))])
  }
}

export async function saveChanges(query: Query, table: string, changes: Changes): Promise<void> {
  await inBatches(
    query,
    `delete from ${table} where id in (select id from t18n_given)`,
    changes.deleted,
  )
  await inBatches(
    query,
    `update ${table} stored
     set message = given.message, data = given.data::json,
       position = given.position, imported = given.imported
     from t18n_given given where stored.id = given.id`,
    changes.updated,
  )
  await inBatches(
    query,
    `insert into ${table} (locale, key, message, data, position, imported)
     select locale, key, message, data::json, position, imported from t18n_given order by ordinality`,
    changes.inserted,
  )
}
