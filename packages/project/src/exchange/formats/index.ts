import type { ExchangeDocument } from '../document.js'
import { readPo, writePo } from './po.js'
import { readXliff } from './xliff-reader.js'
import { writeXliff } from './xliff-writer.js'

/** A kind of file that goes to translators and comes back. */
export interface ExchangeFormat {
  /** As `--format` takes it. */
  name: string
  /** Those of its files. An export gets the first. */
  extensions: string[]
  /** Those of files that are read only if they are named, and not for lying in a folder. */
  rareExtensions?: string[]
  /** Whether the loader would take an export for a file of the catalog. */
  looksLikeCatalog?: boolean
  read(file: string): ExchangeDocument[]
  write(document: Required<ExchangeDocument>): string
}

export const DEFAULT_FORMAT: ExchangeFormat = {
  name: 'po',
  extensions: ['po'],
  looksLikeCatalog: true,
  read: (file) => [readPo(file)],
  write: writePo,
}

export const EXCHANGE_FORMATS: ExchangeFormat[] = [
  DEFAULT_FORMAT,
  {
    name: 'xliff',
    extensions: ['xlf', 'xliff'],
    rareExtensions: ['sdlxliff', 'xml'],
    read: readXliff,
    write: writeXliff,
  },
]

/** The format that a file's name shows. */
export function formatOf(file: string, withRare = false): ExchangeFormat | undefined {
  const hasExtension = (extension: string) => file.toLowerCase().endsWith(`.${extension}`)
  return EXCHANGE_FORMATS.find(
    ({ extensions, rareExtensions = [] }) =>
      extensions.some(hasExtension) || (withRare && rareExtensions.some(hasExtension)),
  )
}
