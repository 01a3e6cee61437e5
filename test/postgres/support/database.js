import { PGlite } from '@electric-sql/pglite'
import { PostgresLoader } from 't18n/postgres'

let instance
let tables = 0

/** The one embedded database of the test run: it takes seconds to start. */
export function database() {
  instance ??= new PGlite()
  return instance
}

export function newName() {
  return `table_${++tables}`
}

/** A loader on a new table, and `sql`, in which `@` stands for that table. */
export async function newTable(locales = {}, options = {}) {
  const table = newName()
  const loader = new PostgresLoader(database(), { table, ...options })
  await loader.createTable()
  for (const [locale, tree] of Object.entries(locales)) await loader.add(locale, tree)
  const sql = async (text) => (await database().exec(text.replaceAll('@', table))).at(-1).rows
  return { loader, table, sql }
}

/** All that a loader has, by locale. */
export async function contents(loader, warn) {
  const locales = {}
  for (const code of await loader.available()) locales[code] = await loader.load(code, warn)
  return locales
}

// Outside any describe, this runs after all files. A worker would run it after its first, and is
// ended by mocha anyway.
after(async () => {
  if (process.env.MOCHA_WORKER_ID) return
  await instance?.close()
  instance = undefined
})
