import type { Loader, Mapping } from '@t18n/core'
import { invalidOption } from '@t18n/core/catalog/options.js'
import type { OwnLoader } from '@t18n/core/loaders/loader.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { FileLoader } from '@t18n/files'
import { normalizeLocale } from '@t18n/locales'
import { invalid, isBranch } from './rows/data.js'
import { type Row, rowsOf } from './rows/row.js'
import type { Warn } from './rows/snapshot.js'

export function codeOf(locale: string): string {
  const code = typeof locale === 'string' ? normalizeLocale(locale) : undefined
  return code ?? invalid(`"${String(locale)}" is not a locale code.`)
}

export function keysOf(path: unknown): readonly string[] {
  if (typeof path === 'string') return path.split('.')
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number'
  if (Array.isArray(path) && path.length && path.every(isKey)) return path.map(String)
  return invalid("A path must be dotted text like 'user.name', or keys like ['user', 'name'].")
}

export function localeRows(code: string, translations: unknown): Row[] {
  if (!isBranch(translations)) {
    invalid(`The translations for ${code} must be an object, or a path and a value.`)
  }
  return rowsOf(code, [], translations as Mapping)
}

/**
 * Reads all of a folder or loader, as rows by locale.
 *
 * @param syntax The table's.
 */
export async function sourceRows(
  source: string | URL | Loader,
  warn: Warn,
  syntax?: SyntaxName,
): Promise<Map<string, Row[]>> {
  const loader: OwnLoader =
    typeof source === 'string' || source instanceof URL
      ? new FileLoader(source, { syntax })
      : source
  if (typeof loader?.available !== 'function' || typeof loader.load !== 'function') {
    invalidOption('Import from a folder, or from a loader with available() and load().')
  }
  if (syntax && loader.syntax && loader.syntax !== syntax) {
    invalidOption(`The table has the syntax ${syntax}, and cannot take texts in ${loader.syntax}.`)
  }
  const locales = new Map<string, Row[]>()
  for (const name of await loader.available()) {
    const code = codeOf(name)
    locales.set(code, localeRows(code, await loader.load(name, warn, syntax)))
  }
  return locales
}
