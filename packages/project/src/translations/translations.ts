import { basename } from 'node:path'
import { type Mapping, T18nError } from '@t18n/core'
import { createPipeline, type Pipeline } from '@t18n/core/filters/pipeline.js'
import { CatalogFolder, type FileContents, mergeFiles } from '@t18n/files'
import { isWithin, type Unsaved } from '@t18n/files/disk.js'
import { withProgress } from '../io/progress.js'
import { isSameList } from '../lists.js'
import type { Settings } from '../settings.js'
import { type Readings, readFiles } from './reading.js'

/** One locale's files, in the order in which they are merged, and the tree that they make. */
export interface LocaleFiles {
  code: string
  files: FileContents[]
  tree: Mapping
  /** The keys that two of the files set. */
  conflicts?: T18nError[]
}

/** A translations folder, read whole. */
export interface Translations {
  settings: Settings
  folder: CatalogFolder
  pipeline: Pipeline
  /** One for each catalog file, in the order of merging. */
  readings: Readings
  /** The locales whose files could all be read, by code. */
  locales: Map<string, LocaleFiles>
  /** One for each file that could not be read. */
  errors: T18nError[]
  warnings: T18nError[]
}

/** A wrong path can have thousands of files under it, and a few show what is amiss. */
const MAX_SKIPPED_SHOWN = 5

/**
 * Reads all that can be read.
 *
 * @param earlier Gives the files and the locales that have not changed since.
 */
export function surveyTranslations(
  settings: Settings,
  unsaved?: Unsaved,
  earlier?: Translations,
): Translations {
  const { dir, pattern, formats, filters, syntax } = settings
  const folder = new CatalogFolder(dir, { pattern, formats, syntax }, unsaved)
  const files = folder.list()
  if (!files.length) {
    const message =
      'The folder has no translation files, such as en.yml. Correct the path, or give --pattern.'
    const error = new T18nError('NO_FILES', message, { file: folder.path })
    const skipped = folder.skipped(() => []).slice(0, MAX_SKIPPED_SHOWN)
    throw skipped.length ? new AggregateError([error, ...skipped]) : error
  }

  const errors: T18nError[] = []
  const warnings: T18nError[] = []
  const codes = [...new Set(files.map(({ locale }) => locale))].sort()
  const contents = new Map(codes.map((code) => [code, [] as FileContents[]]))
  const readings = readFiles(withProgress('Reading', files), folder, earlier?.readings)
  for (const { file, result } of readings.values()) {
    if (result instanceof T18nError) {
      errors.push(result)
      contents.delete(file.locale)
    } else {
      for (const warning of result.warnings) warnings.push(warning)
      contents.get(file.locale)?.push(result)
    }
  }

  const locales = new Map<string, LocaleFiles>()
  for (const [code, own] of contents) {
    const known = earlier?.locales.get(code)
    const locale = known && isSameList(known.files, own) ? known : merged(code, own)
    locales.set(code, locale)
    for (const conflict of locale.conflicts ?? []) warnings.push(conflict)
  }
  const pipeline = earlier?.pipeline ?? createPipeline(filters)
  return { settings, folder, pipeline, readings, locales, errors, warnings }
}

/** For the next survey, which is to read a file or a folder again even if its stamp is the same. */
export function withoutReadings(translations: Translations, path: string): Translations {
  const others = [...translations.readings].filter(([, { file }]) => !isWithin(file.path, path))
  return { ...translations, readings: new Map(others) }
}

function merged(code: string, files: FileContents[]): LocaleFiles {
  const conflicts: T18nError[] = []
  return { code, files, tree: mergeFiles(files, (each) => conflicts.push(each)), conflicts }
}

/** A warning for each file that looks like a translation, but is not loaded. */
export function skippedFiles({ folder, locales, settings }: Translations): T18nError[] {
  const [first] = locales.values()
  const source = locales.get(settings.defaultLocale) ?? first
  // `german/shop.yml` has the keys of `en/shop.yml`, which in the merged tree are under `shop`.
  const byName = new Map(source?.files.map(({ file, tree }) => [basename(file.name), tree]))
  return folder.skipped((name) => [source?.tree, byName.get(basename(name))])
}

/** Reads the folder for a command that writes: it throws unless every file can be read. */
export function readTranslations(settings: Settings): Translations {
  const translations = surveyTranslations(settings)
  if (translations.errors.length) throw new AggregateError(translations.errors)
  return translations
}
