import { decodeFile } from '@t18n/files'
import { declaredCharset as declaredPoCharset } from '@t18n/files/formats/po/charset.js'
import {
  type Entry as PoEntry,
  readEntries as readPoEntries,
} from '@t18n/files/formats/po/entries.js'
import { SourceText } from '@t18n/files/source-text.js'

export interface PoFile {
  source: SourceText
  /** Without the header. */
  entries: PoEntry[]
  header?: PoEntry
}

/** Reads a PO file of the catalog. */
export function readPoFile(path: string): PoFile {
  return parsePo(decodeFile(path, declaredPoCharset).text, path)
}

export function parsePo(text: string, path: string): PoFile {
  const source = new SourceText(text, path)
  const all = [...readPoEntries(source)]
  const isHeader = ({ msgctxt, msgid }: PoEntry) => !msgctxt && !msgid
  return { source, header: all.find(isHeader), entries: all.filter((entry) => !isHeader(entry)) }
}

export function headerField({ header }: PoFile, name: string): string | undefined {
  const field = new RegExp(`^${name}:(.*)`, 'im').exec(header?.msgstr.join() ?? '')
  return field?.[1]?.trim() || undefined
}
