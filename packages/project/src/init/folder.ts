// Finds the translations that a project already has.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { T18nError } from '@t18n/core'
import { type CatalogFile, CatalogFolder, type FileLoaderOptions } from '@t18n/files'

const USUAL_NAME =
  /^(i18n|l10n|intl|locales?|messages|translations?|langs?|languages|dictionaries|po)$/i
const NOT_SOURCE =
  /^(node_modules|dist|build|out|coverage|vendor|target|tmp|tests?|__tests__|fixtures|examples?)$/
const MAX_DEPTH = 4

/** Layouts that are not read without a pattern. */
const PATTERNS = [
  '{namespace}_{locale}.{ext}',
  '{namespace}-{locale}.{ext}',
  '{locale}.{namespace}.{ext}',
  '{locale}_{namespace}.{ext}',
]

/** What i18next and Lingui call a locale's only file. It is no part of their keys. */
const DEFAULT_NAMESPACES = ['translation', 'messages']

export interface FoundFolder {
  dir: string
  pattern?: FileLoaderOptions['pattern']
  files: CatalogFile[]
}

function onlyNamespace(files: CatalogFile[]): string | undefined {
  const names = new Set(files.map(({ namespace }) => namespace.join('/')))
  return names.size === 1 ? [...names][0] : undefined
}

/** The pattern for a folder that is read without one, but would get other keys than it had. */
function refine(files: CatalogFile[]): string | undefined {
  const name = onlyNamespace(files)
  if (name && DEFAULT_NAMESPACES.includes(name)) return `{locale}/${name}.{ext}`
  // Rails merges the files of a locale, but in JSON a locale's files are its namespaces.
  const locales = new Set(files.map(({ locale }) => locale))
  if (name !== '' || files.length === locales.size) return
  if (files.some(({ format }) => format !== 'json')) return
  return files.every((file) => file.name.includes('/'))
    ? '{namespace}/{locale}.{ext}'
    : '{namespace}.{locale}.{ext}'
}

/** A folder's layout and files. Undefined if it has no translations. */
export function inspectFolder(dir: string, given: FileLoaderOptions): FoundFolder | undefined {
  if (!existsSync(dir)) return
  const listBy = (pattern: FoundFolder['pattern']): FoundFolder => {
    return { dir, pattern, files: new CatalogFolder(dir, { ...given, pattern }).list() }
  }
  const plain = listBy(given.pattern)
  if (plain.files.length && !given.pattern) {
    const refined = listBy(refine(plain.files))
    return refined.files.length === plain.files.length ? refined : plain
  }
  if (given.pattern) return plain.files.length ? plain : undefined

  const [best] = PATTERNS.map(listBy).sort((a, b) => b.files.length - a.files.length)
  if (!best?.files.length) return
  // In `app_en.yml` and `app_de.yml`, `app` is only the name of the files.
  const name = onlyNamespace(best.files)
  const named = name && /^[\w-]+$/.test(name) && String(best.pattern).replace('{namespace}', name)
  return named ? listBy(named) : best
}

function* usualFolders(folder: string, depth: number): Generator<string> {
  for (const entry of readableEntries(folder)) {
    const path = join(folder, entry.name)
    if (entry.isFile() || entry.name.startsWith('.') || NOT_SOURCE.test(entry.name)) continue
    // Another package of a monorepo has translations of its own.
    if (existsSync(join(path, 'package.json'))) continue
    if (entry.isDirectory() && depth < MAX_DEPTH) yield* usualFolders(path, depth + 1)
    if (USUAL_NAME.test(entry.name)) yield path
  }
}

function readableEntries(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    // Such as a database's volume, which belongs to another user.
    return []
  }
}

/**
 * The folders of translations below the working directory, the one with the most files first. Of
 * `i18n` and `i18n/locales` with the same files, only the inner one counts.
 */
export function findFolders(given: FileLoaderOptions): FoundFolder[] {
  const found: FoundFolder[] = []
  const seen = new Set<string>()
  for (const dir of usualFolders('.', 1)) {
    try {
      const folder = inspectFolder(dir, given)
      if (!folder || folder.files.every(({ path }) => seen.has(path))) continue
      for (const { path } of folder.files) seen.add(path)
      found.push(folder)
    } catch (error) {
      if (!(error instanceof T18nError) || error.code === 'INVALID_OPTION') throw error
    }
  }
  return found.sort((a, b) => b.files.length - a.files.length)
}
