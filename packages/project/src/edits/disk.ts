// Edits, on the files as they were saved.
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readdirSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { T18nError } from '@t18n/core'
import { decodeWith, detectEncoding, encodeFile } from '@t18n/files/encoding.js'
import { applySplices } from '@t18n/files/formats/editing/splice.js'
import { declaredCharset, declaringUtf8 } from '@t18n/files/formats/po/charset.js'
import { isGettext } from '@t18n/files/formats/po/file.js'
import { formatOf } from '@t18n/files/layout/placement.js'
import { readBytes, readLargeText } from '../io/read.js'
import { writeFiles } from '../io/write.js'
import { type Edit, editsBetween, editsByFile } from './edit.js'

const charsetOf = (file: string) => (isGettext(formatOf(file)) ? declaredCharset : undefined)

/** The text that the offsets of an edit count in. */
export function readText(file: string): string {
  return existsSync(file) ? readLargeText(file, charsetOf(file)) : ''
}

/**
 * Writes all the edits or none. Files are put in place in the order of their first edit, and are
 * removed only after that.
 *
 * @returns The files that changed.
 */
export function writeEdits(edits: readonly Edit[]): string[] {
  const removed = edits.flatMap(({ file, removesFile }) => (removesFile ? file : []))
  const kept = editsByFile(edits.filter(({ removesFile }) => !removesFile))
  for (const file of removed) requireRemovable(file)
  const written = writeFiles(Array.from(kept, ([file, own]) => [file, contentOf(file, own)]))
  for (const { file, savedLike } of edits) if (savedLike) chmodSync(file, statSync(savedLike).mode)
  for (const file of removed) removeWithEmptyFolders(file)
  return [...written, ...removed]
}

function requireRemovable(file: string): void {
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    const message = `Cannot be removed (${code}). Check that this user may write it and its folder. No file was changed.`
    throw new T18nError('FILE_UNWRITABLE', message, { file, cause })
  }
}

function removeWithEmptyFolders(file: string): void {
  rmSync(file)
  try {
    for (let folder = dirname(file); !readdirSync(folder).length; folder = dirname(folder)) {
      rmdirSync(folder)
    }
  } catch {
    // It is a link, or not this user's. An empty folder does no harm.
  }
}

function contentOf(file: string, edits: readonly Edit[]): string | Buffer {
  if (existsSync(file)) return edited(file, edits)
  const text = applySplices('', edits)
  const model = edits[0]?.savedLike
  return model ? edited(model, editsBetween(model, readText(model), text)) : text
}

/** Lines that are not edited keep their own ends, also in a file that mixes them. */
function edited(file: string, edits: readonly Edit[]): Buffer {
  // This throws for bytes that are no text, and names the place.
  readText(file)
  const bytes = readBytes(file)
  const encoding = detectEncoding(bytes, charsetOf(file))
  const saved = decodeWith(bytes, encoding, true)
  const lineEnd = /\r\n?|\n/.exec(saved)?.[0] ?? '\n'
  const savedOffset = offsetsIn(saved)
  const moved = edits.map(({ start, end, text }) => ({
    file,
    start: savedOffset(start),
    end: savedOffset(end),
    text: text.replaceAll('\n', lineEnd),
  }))
  const text = applySplices(saved, moved)
  const declared = encoding.startsWith('utf-') ? text : declaringUtf8(text)
  return encodeFile(declared, { encoding, bom: false, lineEnd: '\n' })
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
