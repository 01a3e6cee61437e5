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

/** The legacy charset that a PO file's header declares, as TextDecoder names it. */
export function declaredCharset(bytes: Buffer): string | undefined {
  const header = /Content-Type:[^"]{0,200}charset=([\w-]+)/i.exec(bytes.toString('latin1'))
  const charset = header?.[1]?.toLowerCase()
  // A template says CHARSET, and TextDecoder would take ASCII for Windows-1252.
  if (!charset || /^(charset|(us-)?ascii|utf-?\d+\w*)$/.test(charset)) return undefined
  return LABELS.get(charset) ?? charset
}
