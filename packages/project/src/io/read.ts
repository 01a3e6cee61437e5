import { readFileSync } from 'node:fs'
import { type Unsaved, unreadable } from '@t18n/files/disk.js'
import { decodeWith, detectEncoding } from '@t18n/files/encoding.js'
import { SourceText } from '@t18n/files/source-text.js'

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (cause) {
    throw unreadable(file, cause)
  }
}

/**
 * Reads a file that holds texts of several locales, and so may pass the size limit of a catalog file.
 * Line ends become `\n`.
 *
 * @param declared Finds the name of the encoding in the file's first bytes.
 */
export function readLargeText(
  file: string,
  declared?: (bytes: Buffer) => string | undefined,
  unsaved?: Unsaved,
): string {
  const content = unsaved?.get(file) ?? undefined
  const bytes = content === undefined ? readBytes(file) : Buffer.from(content)
  const encoding = detectEncoding(bytes, declared)
  try {
    // XML may give any of an encoding's names, and the decoder knows the usual one.
    return decodeWith(bytes, new TextDecoder(encoding).encoding, true)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n')
  } catch {
    const message = `The file cannot be read in the encoding ${encoding.toUpperCase()}. It may be in a legacy code page; save it as UTF-8.`
    const text = bytes.toString()
    const offset = encoding === 'utf-8' ? text.indexOf('\uFFFD') : 0
    throw new SourceText(text, file).problem('INVALID_ENCODING', message, offset)
  }
}
