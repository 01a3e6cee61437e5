import { type Mapping, T18nError, type Tree } from '@t18n/core'
import { emptyMapping, isMapping } from '@t18n/core/source/tree.js'
import { normalizeLocale } from '@t18n/locales'
import { describe } from '../database/failure.js'
import { decodeKey } from './key.js'
import { type ServedRow, valueIn } from './row.js'

export type Warn = (warning: T18nError) => void

/** Puts a value into a tree, and tells whether that hid another. */
function place(parent: Mapping, name: string, value: Tree): boolean {
  const old = parent[name]
  if (isMapping(old) && isMapping(value)) {
    return Object.entries(value)
      .map(([key, child]) => place(old, key, child))
      .includes(true)
  }
  parent[name] = value
  return old != null && !(isMapping(old) && !Object.keys(old).length)
}

/** The same at the end of a path, making branches on the way. */
function placeAt(top: Mapping, path: readonly string[], value: Tree): boolean {
  let parent = top
  let hid = false
  for (const name of path.slice(0, -1)) {
    if (!isMapping(parent[name])) hid = place(parent, name, emptyMapping()) || hid
    parent = parent[name] as Mapping
  }
  return place(parent, path.at(-1) as string, value) || hid
}

/** All locales as they were at one moment. */
export class Snapshot {
  readonly #rows = new Map<string, ServedRow[]>()
  readonly #table: string
  /** What stands in the locale column and is no locale, until it has been reported. */
  readonly #invalidLocales: string[] = []

  constructor(rows: readonly ServedRow[], table: string) {
    this.#table = table
    const groups = new Map<string, ServedRow[]>()
    for (const row of rows) {
      const group = groups.get(row.locale) ?? this.#groupFor(row.locale)
      groups.set(row.locale, group)
      group.push(row)
    }
  }

  get locales(): string[] {
    return [...this.#rows.keys()].sort()
  }

  /** Plain SQL can write rows that make no sense. One of them must not hold back all others. */
  tree(locale: string, warn?: Warn): Mapping {
    for (const spelling of warn ? this.#invalidLocales.splice(0) : []) {
      const message = `${this.#table} has rows for "${spelling}", which is no locale code. Correct or delete them.`
      warn?.(new T18nError('INVALID_ROW', message))
    }
    const top = { root: emptyMapping() }
    for (const row of this.#rows.get(locale) ?? []) {
      const path = decodeKey(row.key)
      let value: Tree
      try {
        value = valueIn(row, path.length)
      } catch (cause) {
        warn?.(
          new T18nError('INVALID_ROW', `${this.#nameOf(row)} is left out: ${describe(cause)}.`, {
            cause,
          }),
        )
        continue
      }
      if (placeAt(top, ['root', ...path], value)) {
        const message = `${this.#nameOf(row)} sets "${row.key}" over an earlier row. This one wins; delete one of them.`
        warn?.(new T18nError('DUPLICATE_KEY', message))
      }
    }
    return top.root
  }

  #nameOf(row: ServedRow): string {
    return `Row ${row.id} of ${this.#table} (${row.locale})`
  }

  #groupFor(spelling: string): ServedRow[] {
    const code = normalizeLocale(spelling)
    const group = (code && this.#rows.get(code)) || []
    if (code) this.#rows.set(code, group)
    else this.#invalidLocales.push(spelling)
    return group
  }
}
