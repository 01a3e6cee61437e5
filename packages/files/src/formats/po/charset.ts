/** The Windows code pages that TextDecoder knows only by another name. */
const LABELS = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['uhc', 'euc-kr'],
  ['windows-949', 'euc-kr'],
  ['ks_c_5601-1987', 'euc-kr'],
  ['cp950', 'big5'],
])

/** How far behind `Content-Type:` its charset is looked for. */
const MAX_FIELD_LENGTH = 250

/** The charset's name in a PO file's header, and where it is. */
export function findCharset(text: string): { name: string; offset: number } | undefined {
  const start = text.search(/Content-Type:/i)
  const field = start < 0 ? '' : text.slice(start, start + MAX_FIELD_LENGTH)
  const match = /charset=([\w-]+)/i.exec(field)
  return match
    ? { name: match[1] as string, offset: start + match.index + 'charset='.length }
    : undefined
}

/** The legacy charset that a PO file's header declares, as TextDecoder names it. */
export function declaredCharset(bytes: Buffer): string | undefined {
  const charset = findCharset(bytes.toString('latin1'))?.name.toLowerCase()
  // A template says CHARSET, and TextDecoder would take ASCII for Windows-1252.
  if (!charset || /^(charset$|(us-)?ascii$|utf-?\d)/.test(charset)) return undefined
  return LABELS.get(charset) ?? charset
}

/** A file in a legacy charset is written back as UTF-8. */
export function declaringUtf8(text: string): string {
  const charset = findCharset(text)
  if (!charset || charset.name.toLowerCase() === 'utf-8') return text
  return `${text.slice(0, charset.offset)}UTF-8${text.slice(charset.offset + charset.name.length)}`
}
