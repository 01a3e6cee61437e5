// Puts the keys of the translation files in order, for `t18n normalize`.
import { isDeepStrictEqual } from 'node:util'
import { T18nError } from '@t18n/core'
import { decodeFile, encodeFile, type FileContents } from '@t18n/files'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import { withProgress } from '../io/progress.js'
import { type ReadDraft, withDrafts } from '../translations/draft.js'
import type { Translations } from '../translations/translations.js'

/** A file with its keys in order. */
interface Sorted {
  path: string
  bytes: Buffer
  /** The first line that moves. */
  line: number
}

export interface Sorting {
  /** The files that are out of order. */
  changes: Sorted[]
  /** How many files can be sorted, and how many are in other formats. */
  sortable: number
  others: number
}

/** Works out the new contents, and writes nothing. */
export async function sortFiles(translations: Translations): Promise<Sorting> {
  const all = [...translations.locales.values()].flatMap(({ files }) => files)
  const files = all.filter(({ file }) => toolsFor(file.format).sort)
  const sorted = await withDrafts(translations, (read) =>
    Array.from(withProgress('Sorting', files), (contents) => sort(contents, read)).flat(),
  )
  // A file with several locales is listed, and read back, once for each.
  const changes = [...new Map(sorted.map((change) => [change.path, change])).values()]
  const count = (list: FileContents[]) => new Set(list.map(({ file }) => file.path)).size
  return { changes, sortable: count(files), others: count(all) - count(files) }
}

function sort({ file, tree }: FileContents, read: ReadDraft): Sorted[] {
  const { path, format } = file
  const decoded = decodeFile(path)
  const text = toolsFor(format).sort?.(decoded.text, path) as string
  if (text === decoded.text) return []
  const bytes = encodeFile(text, decoded)
  const lines = decoded.text.split('\n')
  const line = text.split('\n').findIndex((each, at) => each !== lines[at]) + 1
  if (isDeepStrictEqual(read(file, bytes)?.tree, tree)) return [{ path, bytes, line }]
  const message =
    'Sorting would change what this file means, so nothing was written. Sort it by hand; ' +
    'a text with |+ or a comment inside a one-line mapping is the usual cause.'
  throw new T18nError('CANNOT_NORMALIZE', message, { file: path, line, column: 1 })
}
