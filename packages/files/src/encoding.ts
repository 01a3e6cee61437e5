import { isUtf8 } from 'node:buffer'
import { T18nError } from '@t18n/locales'
import { readBytes, type Unsaved } from './disk.js'
import { decodeCp949 } from './formats/cp949.js'
import { SourceText } from './source-text.js'

/** A file's text, and how it was saved. */
export interface DecodedFile {
  /** Without a byte-order mark, and with `\n` for every line end. */
  text: string
  /** `utf-8`, `utf-16le`, `utf-16be`, or the charset that a PO file declares. */
  encoding: string
  bom: boolean
  /** The first line end in the file. */
  lineEnd: '\n' | '\r\n' | '\r'
}

/**
 * Reads a file as text. Bytes that are not Unicode are an error, since a guess at the code page
 * would show wrong letters, unless `declaredCharset` finds the charset's name in them.
 */
export function decodeFile(
  file: string,
  declaredCharset?: (bytes: Buffer) => string | undefined,
  unsaved?: Unsaved,
): DecodedFile {
  const bytes = readBytes(file, unsaved)
  const encoding = detectEncoding(bytes, declaredCharset)
  const raw = decode(bytes, encoding, file)
  const unmarked = raw.replace(/^\uFEFF+/, '')
  const text = raw.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
  // gettext takes a NUL inside a text, so the PO reader deals with those. UTF-32 spells no keyword.
  if (text.includes('\0') && !(declaredCharset && text.includes('msgid'))) {
    const message =
      'The file has a NUL byte here. Remove it. If there are many, the file is binary, ' +
      'or in the UTF-32 encoding: save it as UTF-8.'
    throw new SourceText(text, file).problem('INVALID_ENCODING', message, text.indexOf('\0'))
  }
  const lineEnd = (/\r\n?|\n/.exec(raw)?.[0] ?? '\n') as DecodedFile['lineEnd']
  return { text, encoding, bom: raw.startsWith('\uFEFF'), lineEnd }
}

/** Throws for a file that Node could not read as it is meant, since Node takes all for UTF-8. */
export function requireUtf8(file: string, code: string): void {
  const bytes = readBytes(file)
  const isWide = bytes.subarray(0, 4).includes(0) || detectEncoding(bytes) !== 'utf-8'
  if (!isWide && isUtf8(bytes)) return
  const wide = bytes.subarray(0, 4).includes('\0\0') ? 'UTF-32' : 'UTF-16'
  const found = isWide ? wide : 'a legacy code page such as Windows-1252'
  const message = `The file's encoding is ${found}, and Node reads only UTF-8. Save it as UTF-8.`
  throw new T18nError(code, message, { file })
}

/** The bytes of `text`, saved as `original` was. A legacy charset is not written: it gives UTF-8. */
export function encodeFile(text: string, original: Omit<DecodedFile, 'text'>): Buffer {
  const saved = (original.bom ? '\uFEFF' : '') + text.replaceAll('\n', original.lineEnd)
  if (!original.encoding.startsWith('utf-16')) return Buffer.from(saved)
  const bytes = Buffer.from(saved, 'utf16le')
  return original.encoding === 'utf-16be' ? bytes.swap16() : bytes
}

/** What the bytes themselves show counts for more than a declaration. */
export function detectEncoding(
  bytes: Buffer,
  declaredCharset?: (bytes: Buffer) => string | undefined,
): string {
  const [first, second] = bytes
  // Without a mark, UTF-16 shows in the zero half of a first character that is ASCII.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  // Text in a code page is next to never valid UTF-8, but editors do convert a file and leave its header.
  return (!isUtf8(bytes) && declaredCharset?.(bytes)) || 'utf-8'
}

function decode(bytes: Buffer, encoding: string, file: string): string {
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString()
  try {
    return decodeWith(bytes, encoding, true)
  } catch (cause) {
    if (cause instanceof RangeError) {
      const message = `The encoding ${encoding} is not supported. Convert the file to UTF-8.`
      throw new T18nError('INVALID_ENCODING', message, { file, cause })
    }
    const text = decodeWith(bytes, encoding, false).replace(/\r\n?/g, '\n')
    const message =
      `The file is not valid ${encoding.toUpperCase()}. Its encoding is probably a legacy code ` +
      'page such as Windows-1252, or it was cut short. Save it as UTF-8.'
    throw new SourceText(text, file).problem('INVALID_ENCODING', message, text.indexOf('\uFFFD'))
  }
}

export function decodeWith(bytes: Buffer, encoding: string, fatal: boolean): string {
  if (encoding === 'euc-kr') return decodeCp949(bytes, fatal)
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true })
  // Unless it streams, Node 20 reads Windows-1252 as ISO-8859-1 and loses € and the curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}
