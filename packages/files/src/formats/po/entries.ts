import { inOnePiece } from '@t18n/core/strings.js'
import { MAX_TEXT_LENGTH, MAX_VALUES, tooLarge, tooLong } from '../../limits.js'
import type { SourceText } from '../../source-text.js'
import { findLeftover } from '../leftovers.js'
import { plainEntry, type Texts } from './plain.js'

/** An entry that is not obsolete. */
export interface Entry {
  offset: number
  msgctxt?: string
  msgid: string
  msgid_plural?: string
  msgstr: string[]
  flags: string[]
  /** Where the first NUL byte stands in its texts, which are without them. */
  nulOffset?: number
  /** Where the comment lines above it start. They end at `offset`. */
  commentsOffset: number
  /** Where each msgstr is written, from its keyword to the end of its last line. */
  msgstrRanges: { start: number; end: number }[]
}

interface GettextParser {
  po: { parse(text: string): { translations: Record<string, Record<string, Entry>> } }
}

const gettextParser = (): GettextParser => require('gettext-parser')

function parsedEntry(text: string): Texts {
  const { translations } = gettextParser().po.parse(text)
  return Object.values(translations).flatMap(Object.values)[0]
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)\s*(?=")/

/**
 * Reads a PO file's entries. gettext-parser gives no positions, and takes a lost quote or keyword
 * without a word, so the lines are checked here and it is given one sound entry at a time.
 */
export function* readEntries(source: SourceText): Generator<Entry> {
  let lines: string[] = []
  let flags: string[] = []
  let msgstrRanges: Entry['msgstrRanges'] = []
  let commentsOffset: number | undefined
  let nulOffset: number | undefined
  let start = 0
  let previous = ''
  let count = 0

  function* finish(): Generator<Entry> {
    if (!lines.length) return
    if (!previous.startsWith('msgstr'))
      throw invalid(source, 'This entry has no msgstr. Add one.', start)
    if (++count > MAX_VALUES) throw tooLarge(`${MAX_VALUES} entries`, source.position(start))
    const text = lines.join('\n')
    if (text.length > MAX_TEXT_LENGTH) throw tooLong(source.position(start))
    const entry = plainEntry(lines) ?? parsedEntry(text)
    // A file's entries are all held at once, and a literal takes far less memory than a spread.
    yield {
      offset: start,
      msgctxt: entry.msgctxt,
      msgid: entry.msgid,
      msgid_plural: entry.msgid_plural,
      msgstr: entry.msgstr.map(inOnePiece),
      flags,
      nulOffset,
      commentsOffset: commentsOffset ?? start,
      msgstrRanges: msgstrRanges.slice(),
    }
    ;[lines, flags, msgstrRanges, commentsOffset, previous] = [[], [], [], undefined, '']
    nulOffset = undefined
  }

  for (const { 0: whole, index: offset } of source.text.matchAll(/\S[^\n]*/g)) {
    const line = whole.trimEnd()
    const keyword = KEYWORD.exec(line)?.[1]
    const startsEntry = line[0] === '#' || keyword === 'msgctxt' || keyword === 'msgid'
    if (startsEntry && previous.startsWith('msgstr')) yield* finish()
    if (!lines.length) commentsOffset ??= offset
    // The comments above an obsolete entry are its own, and not the next entry's.
    if (line.startsWith('#~')) [flags, commentsOffset] = [[], undefined]
    else if (line.startsWith('#,')) {
      for (const [flag] of line.matchAll(/[\w-]+/g)) flags.push(flag)
    }
    if (line[0] === '#') continue

    if (line.length > MAX_TEXT_LENGTH) throw tooLong(source.position(offset))
    const strings = keyword ? line.slice(keyword.length) : line
    const nul = line.indexOf('\0')
    if (!isQuoted(strings) || !(keyword || previous)) {
      throw nul < 0 ? invalid(source, NOT_A_LINE, offset) : invalid(source, NUL, offset + nul)
    }
    if (nul >= 0) nulOffset ??= offset + nul
    if (keyword && !follows(previous, keyword)) {
      throw invalid(source, `${keyword} is out of place. ${ORDER}`, offset)
    }
    if (!lines.length) start = offset
    lines.push(
      nul < 0 && !line.includes('\\') ? line : withoutRareEscapes(line.replaceAll('\0', '')),
    )
    previous = keyword ?? previous
    if (keyword?.startsWith('msgstr')) msgstrRanges.push({ start: offset, end: offset })
    const range = msgstrRanges.at(-1)
    if (range) range.end = offset + line.length
  }
  yield* finish()
}

const NOT_A_LINE =
  'Expected a comment, or a keyword such as msgid with text in double quotes. ' +
  'Close the quotes on each line, and write a quote inside them as \\".'
const NUL = 'There is a NUL byte here, outside any text. Remove it.'
const ORDER =
  'An entry has msgctxt (if any), msgid, and then msgstr, or msgid_plural, msgstr[0], msgstr[1] and so on.'

function invalid(source: SourceText, message: string, offset: number): Error {
  return findLeftover(source, 'INVALID_PO') ?? source.problem('INVALID_PO', message, offset)
}

function isQuoted(strings: string): boolean {
  const rest = strings.replace(/\\./gs, '_').replace(/"[^"]*"/g, '')
  return /^\s*(#|$)/.test(rest)
}

function follows(previous: string, keyword: string): boolean {
  if (keyword === 'msgctxt') return previous === ''
  if (keyword === 'msgid') return previous === '' || previous === 'msgctxt'
  if (keyword === 'msgstr' || keyword === 'msgid_plural') return previous === 'msgid'
  const index = Number(keyword.slice('msgstr['.length, -1))
  return previous === (index ? `msgstr[${index - 1}]` : 'msgid_plural')
}

const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', v: '\v' }

/** gettext-parser knows only \n, \r and \t. Octal and hexadecimal escapes spell bytes. */
function withoutRareEscapes(line: string): string {
  return line.replace(/((?:\\[0-7]{1,3}|\\x[\da-f]{1,2})+)|\\(.)/gi, (whole, run, letter) => {
    if (!run) return CONTROLS[letter] ?? whole
    const codes: string[] = run.split('\\').slice(1)
    const bytes = codes.map((code) => Number(/^x/i.test(code) ? `0${code}` : `0o${code}`))
    return Buffer.from(bytes).toString().replace(/["\\]/g, '\\$&')
  })
}
