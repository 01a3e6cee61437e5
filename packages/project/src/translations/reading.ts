import { T18nError } from '@t18n/core'
import type { CatalogFile, CatalogFolder, FileContents } from '@t18n/files'
import { stampOf } from '@t18n/files/watch/stamp.js'

/** What came of reading one file. */
export interface Reading {
  file: CatalogFile
  /** Its unsaved content, or else its stamp on the disk. */
  state: unknown
  result: FileContents | T18nError
}

/** By `idOf` the file. One file may be read for several locales, and another's name may move it. */
export type Readings = ReadonlyMap<string, Reading>

const idOf = ({ path, locale, namespace, rootKey }: CatalogFile): string =>
  JSON.stringify([path, locale, namespace, rootKey])

/** Reads the files, but for those that are as they were. */
export function readFiles(
  files: Iterable<CatalogFile>,
  folder: CatalogFolder,
  earlier?: Readings,
): Readings {
  const readings = new Map<string, Reading>()
  for (const file of files) {
    const state = folder.unsaved?.get(file.path) ?? stampOf(file.path)
    const id = idOf(file)
    const known = earlier?.get(id)
    const isSame = known && known.state === state
    readings.set(id, isSame ? known : { file, state, result: read(file, folder) })
  }
  return readings
}

function read(file: CatalogFile, folder: CatalogFolder): FileContents | T18nError {
  try {
    return folder.read(file)
  } catch (error) {
    if (error instanceof T18nError) return error
    throw error
  }
}
