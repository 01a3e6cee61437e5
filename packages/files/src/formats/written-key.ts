import { isGettext } from './po/file.js'

/** Offsets in a text. */
export interface Span {
  start: number
  end: number
}

const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'/y
/** Up to a key's colon, a comment or the end of the line. */
const UNQUOTED = /(?:(?!:(?:[ \t\n]|$)| #).)*/y
const LINE = /.*/y

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}

/** Where the YAML or JSON key that starts at an offset ends, after its quotes. */
export function scalarEnd(text: string, start: number): number {
  return endOf(QUOTED, text, start) ?? endOf(UNQUOTED, text, start) ?? start
}

/**
 * The range of the key that a locator has found at an offset. It lies within one line.
 *
 * @param name Narrows it to these letters, if they are there: without quotes, or the `item` of `item_one`.
 */
export function keySpan(text: string, start: number, format: string, name?: string): Span {
  if (isGettext(format)) return entrySpan(text, start, name)
  const end = scalarEnd(text, start)
  // The name may follow a quote, or the colon of a Ruby symbol.
  const from = /["':]/.test(text.charAt(start)) ? start + 1 : start
  const isNamed = name && text.slice(from, end).startsWith(name)
  return isNamed ? { start: from, end: from + name.length } : { start, end }
}

/** A PO entry starts with its context, if it has one, and its msgid is on the next line. */
function entrySpan(text: string, start: number, name?: string): Span {
  const end = endOf(LINE, text, start) ?? start
  const head = text.slice(start, endOf(LINE, text, end + 1) ?? end)
  const quoted = JSON.stringify(name ?? '')
  const find = (keyword: string) => head.indexOf(`${keyword} ${quoted}`)
  const keyword = name && ['msgid', 'msgctxt'].find((each) => find(each) >= 0)
  if (!keyword) return { start, end }
  const from = start + find(keyword) + keyword.length + ' "'.length
  return { start: from, end: from + quoted.length - '""'.length }
}
