import { normalizeLocale } from '@t18n/locales'
import { oneRowPerKey } from '../rows/edits.js'
import type { Row } from '../rows/row.js'

/** A change to the rows of one locale. */
export interface Edit {
  locale: string
  /** The start of every key that the change can touch, to spare reading the rest. */
  prefix?: string
  apply(rows: Row[]): Row[]
}

/** The rows to write. */
export interface Changes {
  deleted: Row[]
  updated: Row[]
  inserted: Row[]
}

const COLUMNS = ['message', 'data', 'position', 'imported'] as const

/** Only what differs, so that a write that changes nothing makes no server reload. */
export function changesFor(edits: readonly Edit[], stored: readonly Row[]): Changes {
  const byLocale = groupByLocale(stored)
  const after = edits.flatMap(({ locale, apply }) =>
    apply(oneRowPerKey(byLocale.get(locale) ?? [])),
  )
  const old = new Map(stored.map((row) => [row.id, row]))
  const remaining = new Set(after.map((row) => row.id))
  const differs = (row: Row): boolean =>
    COLUMNS.some((name) => row[name] !== old.get(row.id)?.[name])
  return {
    deleted: stored.filter((row) => !remaining.has(row.id)),
    updated: after.filter((row) => row.id && differs(row)),
    inserted: after.filter((row) => !row.id),
  }
}

export function isEmpty({ deleted, updated, inserted }: Changes): boolean {
  return !deleted.length && !updated.length && !inserted.length
}

function groupByLocale(rows: readonly Row[]): Map<string | undefined, Row[]> {
  const spellings = new Set(rows.map((row) => row.locale))
  const codes = new Map([...spellings].map((spelling) => [spelling, normalizeLocale(spelling)]))
  const groups = new Map([...codes.values()].map((code) => [code, [] as Row[]]))
  for (const row of rows) groups.get(codes.get(row.locale))?.push(row)
  return groups
}
