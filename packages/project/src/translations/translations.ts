import { basename } from 'node:path'
import { type Mapping, T18nError } from '@t18n/core'
import { createPipeline, type Pipeline } from '@t18n/core/filters/pipeline.js'
import { CatalogFolder, type FileContents, mergeFiles } from '@t18n/files'
import type { Unsaved } from '@t18n/files/disk.js'
import { withProgress } from '../io/progress.js'
import type { Settings } from '../settings.js'

/** One locale's files, in the order in which they are merged, and the tree that they make. */
export interface LocaleFiles {
  code: string
  files: FileContents[]
  tree: Mapping
}

/** A translations folder, read whole. */
export interface Translations {
  settings: Settings
  folder: CatalogFolder
  pipeline: Pipeline
  /** The locales whose files could all be read, by code. */
  locales: Map<string, LocaleFiles>
  /** One for each file that could not be read. */
  errors: T18nError[]
  warnings: T18nError[]
}

/** A wrong path can have thousands of files under it, and a few show what is amiss. */
const MAX_SKIPPED_SHOWN = 5

/** Reads all that can be read. */
export function surveyTranslations(settings: Settings, unsaved?: Unsaved): Translations {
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
  for (const file of withProgress('Reading', files)) {
    try {
      const read = folder.read(file)
      for (const warning of read.warnings) warnings.push(warning)
      contents.get(file.locale)?.push(read)
    } catch (error) {
      if (!(error instanceof T18nError)) throw error
      errors.push(error)
      contents.delete(file.locale)
    }
  }

  const locales = new Map<string, LocaleFiles>()
  for (const [code, own] of contents) {
    locales.set(code, { code, files: own, tree: mergeFiles(own, (each) => warnings.push(each)) })
  }
  return { settings, folder, pipeline: createPipeline(filters), locales, errors, warnings }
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
