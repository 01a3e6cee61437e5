// Edits, on the files as they were saved.
import { existsSync } from 'node:fs'
import { type DecodedFile, decodeWith, encodeFile } from '@t18n/files/encoding.js'
import { formatOf } from '@t18n/files/layout/placement.js'
import { readBytes } from '../io/read.js'
import { writeFiles } from '../io/write.js'
import { decodeCatalogFile } from '../translations/files.js'
import { applyEdits, type Edit, editsByFile } from './edit.js'

const decode = (path: string): DecodedFile => decodeCatalogFile({ path, format: formatOf(path) })

/** The text that the offsets of an edit count in. */
export function readText(file: string): string {
  return existsSync(file) ? decode(file).text : ''
}

/**
 * Writes all the edits or none. Files are put in place in the order of their first edit.
 *
 * @returns The files that changed.
 */
export function writeEdits(edits: readonly Edit[]): string[] {
  return writeFiles(Array.from(editsByFile(edits), ([file, own]) => [file, edited(file, own)]))
}

/** Lines that are not edited keep their own ends, also in a file that mixes them. */
function edited(file: string, edits: readonly Edit[]): string | Buffer {
  if (!existsSync(file)) return applyEdits('', edits)
  const { encoding, lineEnd } = decode(file)
  const saved = decodeWith(readBytes(file), encoding, true)
  const savedOffset = offsetsIn(saved)
  const moved = edits.map(({ start, end, text }) => ({
    file,
    start: savedOffset(start),
    end: savedOffset(end),
    text: text.replaceAll('\n', lineEnd),
  }))
  return encodeFile(applyEdits(saved, moved), { encoding, bom: false, lineEnd: '\n' })
}

/** Turns rising offsets of a file's text into those of the text with its mark and its line ends. */
function offsetsIn(saved: string): (offset: number) => number {
  let at = saved.search(/[^\uFEFF]|$/)
  let counted = 0
  return (offset) => {
    for (; counted < offset; counted++) at += saved.startsWith('\r\n', at) ? 2 : 1
    return at
  }
}
