import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { T18nError } from '@t18n/core'
import { normalizeLocale } from '@t18n/locales'
import { describePosition } from '../io/describe.js'
import { withProgress } from '../io/progress.js'
import type { Model } from '../model/model.js'
import { baseOf, type ExchangeDocument, NO_BASE, type Unit } from './document.js'
import { formatOf } from './formats/index.js'

export function isFolder(path: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isDirectory()
}

function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path]
  const names = readdirSync(path).filter((name) => !name.startsWith('.') && formatOf(name))
  if (names.length) return names.sort().map((name) => join(path, name))
  throw new T18nError('NO_FILES', 'The folder has no PO or XLIFF files.', { file: path })
}

export function readDocuments(file: string): ExchangeDocument[] {
  const format = formatOf(file, true)
  if (format) return format.read(file)
  throw new T18nError('INVALID_OPTION', 'Give a .po, .xlf or .xliff file.', { file })
}

/**
 * Reads the translators' files, and gives their units by locale.
 *
 * @param chosen The locale of them all, whatever they say.
 */
export function readUnits(paths: string[], model: Model, chosen?: string): Map<string, Unit[]> {
  const byLocale = new Map<string, Map<string, Unit>>()
  for (const file of withProgress('Reading', paths.flatMap(filesAt))) {
    const documents = readDocuments(file)
    if (!documents.some(({ locale, units }) => locale || units.length)) {
      throw new T18nError('INVALID_FILE', 'The file has no translations in it.', { file })
    }
    for (const document of documents) {
      const locale = localeOf(document, chosen, model, file)
      const units = byLocale.get(locale) ?? new Map<string, Unit>()
      byLocale.set(locale, units)
      for (const unit of document.units) units.set(unit.id, either(units.get(unit.id), unit))
    }
  }
  return new Map([...byLocale].map(([locale, units]) => [locale, [...units.values()]]))
}

function localeOf(
  document: ExchangeDocument,
  chosen: string | undefined,
  model: Model,
  file: string,
): string {
  const invalid = (problem: string) =>
    new T18nError('INVALID_LOCALE', `${problem} Name the locale with --locale.`, { file })
  const locale = chosen ?? normalizeLocale(document.locale ?? '')
  if (!locale) throw invalid('The file does not say what language it is in.')
  if (model.source.files.some((contents) => contents.file.locale === locale)) {
    throw invalid(`The file is for ${locale}, which is the source language.`)
  }
  // Tools add a region by themselves, and a new ru-RU beside ru would hide the mistake.
  const parent = model.targets.find(({ code }) => locale.startsWith(`${code}-`))
  const isNew = !model.translations.locales.has(locale)
  if (!chosen && parent && isNew && document.units.some(({ base }) => base !== NO_BASE)) {
    throw invalid(`The file is for ${locale}, but the folder has only ${parent.code}.`)
  }
  return locale
}

function isAsExported({ base, target }: Unit): boolean {
  return base === baseOf(target)
}

function either(earlier: Unit | undefined, unit: Unit): Unit {
  if (!earlier?.target) return unit
  if (earlier.target === unit.target) return earlier.state === 'done' ? earlier : unit
  if (!unit.target) return earlier
  // Two translators may share one export, and each leave the other's part as it was.
  if (earlier.base === unit.base && isAsExported(unit)) return earlier
  if (earlier.base === unit.base && isAsExported(earlier)) return unit
  const message = `${unit.id} has another translation at ${describePosition(earlier.position ?? {})}. Remove one of them.`
  throw new T18nError('DUPLICATE_KEY', message, unit.position)
}
