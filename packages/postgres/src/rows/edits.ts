import { isBranch } from './data.js'
import { ancestorsOf, decodeKey, encodeKey, isWithin } from './key.js'
import { isEmptyBranch, type Row, rowsOf, valueIn } from './row.js'

// Each function here takes the rows of one locale and gives them as they should be.

function split(row: Row): Row[] {
  const path = decodeKey(row.key)
  try {
    const value = valueIn(row, path.length)
    if (isBranch(value) && !isEmptyBranch(row)) {
      return rowsOf(row.locale, path, value).map((part) => ({ ...part, position: row.position }))
    }
  } catch {
    // Loading reports a row that cannot be read. It stays until its key is set or removed.
  }
  return [{ ...row, key: encodeKey(path) }]
}

/** Plain SQL may have put a whole branch in one row, or a key in two. */
export function oneRowPerKey(rows: readonly Row[]): Row[] {
  return [...new Map(rows.flatMap(split).map((row) => [row.key, row])).values()]
}

/** Gives a test of whether a row would put a message where these have a branch, or the reverse. */
export function clashWith(rows: readonly Row[]): (row: Row) => boolean {
  const branches = new Set(rows.flatMap((row) => ancestorsOf(row.key)))
  const messages = new Set(rows.filter((row) => !isEmptyBranch(row)).map((row) => row.key))
  return (row) =>
    (branches.has(row.key) && !isEmptyBranch(row)) ||
    ancestorsOf(row.key).some((key) => messages.has(key))
}

/** Lays new rows over the old. A key that exists keeps its row, and so its place. */
export function merge(rows: readonly Row[], incoming: readonly Row[]): Row[] {
  const clashes = clashWith(incoming)
  const merged = new Map(rows.filter((row) => !clashes(row)).map((row) => [row.key, row]))
  for (const row of incoming) {
    const old = merged.get(row.key)
    merged.set(row.key, {
      ...row,
      id: old?.id,
      position: row.position ?? old?.position ?? null,
      imported: row.imported ?? old?.imported ?? null,
    })
  }
  const filled = new Set([...merged.keys()].flatMap(ancestorsOf))
  return [...merged.values()].filter((row) => !(isEmptyBranch(row) && filled.has(row.key)))
}

/** Replaces all that is at a key. */
export function replace(rows: readonly Row[], key: string, incoming: readonly Row[]): Row[] {
  const stays = (row: Row): boolean => row.key === key || !isWithin(row.key, key)
  return merge(rows.filter(stays), incoming)
}

/** Removes all that is at a key. Its branch stays, even if it is now empty. */
export function remove(rows: Row[], locale: string, path: readonly string[]): Row[] {
  const key = encodeKey(path)
  const rest = rows.filter((row) => !isWithin(row.key, key))
  if (rest.length === rows.length || !path.length) return rest
  const parent = path.slice(0, -1)
  const parentKey = encodeKey(parent)
  if (rest.some((row) => isWithin(row.key, parentKey))) return rest
  return [...rest, ...rowsOf(locale, parent, {})]
}
