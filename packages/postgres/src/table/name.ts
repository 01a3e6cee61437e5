import { invalidOption } from '@t18n/core/catalog/options.js'
import { isStorable } from '../rows/text.js'

/** PostgreSQL cuts a longer name short, so two names could mean one table. */
const MAX_BYTES = 63

/** A table's name, quoted for SQL. */
export interface TableName {
  /** With the schema, if one was given. */
  full: string
  /** The schema and a dot, or nothing. */
  prefix: string
}

function isName(part: unknown): boolean {
  return (
    typeof part === 'string' && !!part && isStorable(part) && Buffer.byteLength(part) <= MAX_BYTES
  )
}

export function tableName(given: string | readonly string[]): TableName {
  const parts = typeof given === 'string' ? given.split('.') : given
  if (!Array.isArray(parts) || !parts.length || parts.length > 2 || !parts.every(isName)) {
    invalidOption(`"table" must be a name or "schema.name", each part of 1 to ${MAX_BYTES} bytes.`)
  }
  const quoted = parts.map((part: string) => `"${part.replaceAll('"', '""')}"`)
  return { full: quoted.join('.'), prefix: quoted.length > 1 ? `${quoted[0]}.` : '' }
}
