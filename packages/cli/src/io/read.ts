import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { T18nError } from '@t18n/core'
import { decodeCp949 } from '@t18n/files/formats/cp949.js'
import { SourceText } from '@t18n/files/source-text.js'

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    const message = `Cannot be read (${code}). Check that it exists and that this user may read it.`
    throw new T18nError('FILE_UNREADABLE', message, { file, cause })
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
): string {
  const bytes = readBytes(file)
  const encoding = unicodeEncoding(bytes) ?? declared?.(bytes) ?? 'utf-8'
  try {
    return decode(bytes, encoding)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n')
  } catch {
    const message = `The file cannot be read in the encoding ${encoding.toUpperCase()}. It may be in a legacy code page; save it as UTF-8.`
    const text = bytes.toString()
    const offset = encoding === 'utf-8' ? text.indexOf('\uFFFD') : 0
    throw new SourceText(text, file).problem('INVALID_ENCODING', message, offset)
  }
}

function decode(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  if (decoder.encoding === 'euc-kr') return decodeCp949(bytes, true)
  // Unless it streams, Node 20 reads Windows-1252 as ISO-8859-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** What the bytes themselves show, which counts for more than a declaration that was left behind. */
function unicodeEncoding(bytes: Buffer): string | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : undefined
}
