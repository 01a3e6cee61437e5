import type { Segment } from '@t18n/core/syntaxes/syntax.js'
import { isBar } from '../model/text.js'

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ'

/** Stands for a placeholder while the markup around it is looked for. */
const MARK = '\u{10fffd}'

/** Tags, entities, addresses, and the codes of strftime and printf. */
const ALWAYS = String.raw`<(?:code|pre|script|style)(?![\w/-]).*?(?:</(?:code|pre|script|style)>|$)|<!--.*?(?:-->|$)|</?[a-zA-Z\d][^<>]*>|&#?\w+;|\b(?:https?://|mailto:|www\.)[^\s<>]+|[\w.+-]{1,64}@[\w-]+\.[\w.]+|%[-_0^]?[a-zA-Z]|^:\w+$`
const BY_MARKUP: Record<string, string> = {
  markdown: String.raw`\x60{3}.*?\x60{3}|\x60[^\x60]*\x60|(?<=\])(?:\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^[\]]*\])|(?<=^|\n) {0,3}\[[^[\]]+\]:[^\n]*`,
  textile: String.raw`(?<=^|\n)(?:h[1-6]|bq|bc|p|pre|fn\d|table|notextile)[^\s.]*\.|(?<="):\S+|![^\s!]+!|@[^@\n]+@`,
}

export interface PseudoOptions {
  /** By how many per cent the words grow. */
  expand: number
  /** The text's markup tag, if it has one. */
  markup?: string
}

/** Accents the letters, lengthens the vowels and marks both ends: `Save %1` gives `⟦Šááṽé %1⟧`. */
export function pseudoText(segments: readonly Segment[], options: PseudoOptions): string {
  // Only one of the forms between vue-i18n's bars is shown, so each has its own marks.
  const forms: Segment[][] = [[]]
  for (const segment of segments) {
    if (isBar(segment)) forms.push([segment], [])
    else forms.at(-1)?.push(segment)
  }
  return forms.map((form) => pseudoForm(form, options)).join('')
}

const spell = (segment: Segment): string => (typeof segment === 'string' ? segment : segment.source)

function pseudoForm(segments: readonly Segment[], { expand, markup: tag }: PseudoOptions): string {
  const markup = tag === 'markdown_inline' ? 'markdown' : tag
  const sources: string[] = []
  const marked = segments.map((part) => {
    if (typeof part === 'string' && !part.includes(MARK)) return part
    sources.push(spell(part))
    return MARK
  })
  const kept = new RegExp(`(${[BY_MARKUP[markup ?? ''] ?? [], ALWAYS].flat().join('|')})`, 's')
  const pieces = marked.join('').split(kept)
  if (!pieces.some((piece, at) => at % 2 === 0 && /\p{L}/u.test(piece)))
    return segments.map(spell).join('')

  let owed = 0
  const accent = (letter: string): string => {
    const accented = ACCENTED[PLAIN.indexOf(letter)] ?? letter
    owed += expand / 100
    const extra = /[aeiouy]|[^a-z]/i.test(letter) ? Math.round(owed) : 0
    owed -= extra
    return accented.repeat(1 + Math.max(extra, 0))
  }
  let next = 0
  const body = pieces
    .map((piece, at) => (at % 2 ? piece : piece.replace(/\p{L}/gu, accent)))
    .join('')
    .replaceAll(MARK, () => sources[next++] as string)
  // A bracket before a heading or a list, or after an address, would change the markup.
  if (markup === 'markdown' || markup === 'textile') return body
  const words = body.trim()
  const start = body.length - body.trimStart().length
  // The key of vue-i18n's `@:key` runs to the next space.
  const last = sources.at(-1) ?? ''
  const gap = /^@[.:]/.test(last) && !last.endsWith('}') && words.endsWith(last) ? ' ' : ''
  return `${body.slice(0, start)}⟦${words}${gap}⟧${body.slice(start + words.length)}`
}
