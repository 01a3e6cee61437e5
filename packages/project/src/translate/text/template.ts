// Turns a text that has no choices into sentences.
import he from 'he'
import { joined, trimmed } from './inlines.js'
import { lexerFor } from './patterns.js'
import { marked, sourceOf } from './pieces.js'
import type { Code, Inline, Piece, Style, Template } from './sentence.js'

/** A code between two sentences. Inside a tag it is a code like any other. */
type Item = Inline | (Code & { isBreak: true })

/** Tags that open deeper than this are codes by themselves. */
const MAX_DEPTH = 50

/** An attribute with words, of at most 999 characters. */
const WORDY_ATTRIBUTE = /(\s(?:title|alt|placeholder|aria-label)=)(?:"[^"]{0,999}"|'[^']{0,999}')/gi
/** A pipe whose argument is words, of at most 999 characters. */
const WORDY_PIPE =
  /(\|\s?(?:yesno|default_if_none|empty_if_true|empty_if_false):\s?")([^"]{1,999})"/

const lexers = new Map<string | undefined, RegExp>()

export function templateOf(pieces: readonly Piece[], style: Style): Template {
  const template: Template = []
  let run: Inline[] = []
  for (const item of itemsOf(pieces, style)) {
    if (typeof item === 'string' || !('isBreak' in item)) run.push(item)
    else {
      template.push(...sentenceOf(run, style), ...item.start)
      run = []
    }
  }
  return [...template, ...sentenceOf(run, style)]
}

/** The white space round a sentence is not sent, since engines drop it. */
function sentenceOf(run: Inline[], style: Style): Template {
  const { before, inner, after } = trimmed(joined(run))
  return [before, { parts: inner, style }, after]
}

function itemsOf(pieces: readonly Piece[], style: Style): Item[] {
  const { text, between } = marked(pieces)
  const items: Item[] = []
  /** The tags that wait for their end, each with its place in `items` and in the text. */
  const open: { name: string; start: Template; at: number; offset: number }[] = []
  const lexer = lexers.get(style.markup) ?? lexerFor(style.markup)
  lexers.set(style.markup, lexer)

  function addWords(start: number, end: number): void {
    for (const piece of between(start, end)) {
      items.push(typeof piece === 'string' ? piece : (piece.literal ?? codeOf(piece, style)))
    }
  }

  /** Makes one code of all since the opening of this name. False if there is none. */
  function close(name: string, end: string, endOffset: number): boolean {
    const depth = open.findLastIndex((each) => each.name === name)
    const [opening] = depth < 0 ? [] : open.splice(depth)
    if (!opening) return false
    const [, ...children] = items.splice(opening.at)
    const isExempt = /\stranslate=["']?no\b/.test(opening.start.join())
    if (isExempt || !children.some(Boolean))
      items.push({ start: [sourceOf(between(opening.offset, endOffset))] })
    else items.push({ start: opening.start, children: joined(children), end })
    return true
  }

  function addSpan({ 0: found, index, groups = {} }: RegExpExecArray, source: string): void {
    const end = index + found.length
    const name = groups.name?.toLowerCase() ?? groups.delimiter ?? '['
    const [before = ' ', after = ' '] = [text[index - 1], text[end]]
    const mayClose = groups.delimiter ? before.trim() : groups.close || found.startsWith('</')
    if (mayClose && close(name, source, end)) return

    const start = groups.tag ? withAttributes(between(index, end), style) : [source]
    const mayOpen = groups.delimiter ? after.trim() : !mayClose && !found.endsWith('/>')
    if (mayOpen && open.length < MAX_DEPTH)
      open.push({ name, start, at: items.length, offset: index })
    // Until its end comes, a tag is a code by itself, and a star or a bracket is a word.
    if (groups.tag) items.push({ start })
    else addWords(index, end)
  }

  let done = 0
  for (const match of text.matchAll(lexer)) {
    const { 0: found, index, groups = {} } = match
    addWords(done, index)
    done = index + found.length
    const source = sourceOf(between(index, done))
    if (groups.lineBreak) items.push({ start: [source], isBreak: true })
    else if (groups.entity) items.push(letterOf(found, style) ?? { start: [source] })
    else if (groups.kept) items.push({ start: [source] })
    else addSpan(match, source)
  }
  addWords(done, text.length)
  return items
}

/** In markup, `&eacute;` and `&amp;` are part of the words. */
function letterOf(entity: string, { markup }: Style): string | undefined {
  const character = markup && he.decode(entity)
  return character && /^(&|[^\0-\x7f\p{C}])$/u.test(character) ? character : undefined
}

/** The words of `title="…"` and its like are sentences of their own. */
function withAttributes(tag: Piece[], style: Style): Template {
  const { text, between } = marked(tag)
  const template: Template = []
  let done = 0
  for (const { 0: whole, 1: head = '', index } of text.matchAll(WORDY_ATTRIBUTE)) {
    const [start, end] = [index + head.length + 1, index + whole.length - 1]
    const inner = { ...style, markup: style.markup && 'html', forbidden: `${text[end]}<>` }
    template.push(sourceOf(between(done, start)), ...templateOf(between(start, end), inner))
    done = end
  }
  return [...template, sourceOf(between(done, text.length))]
}

/** So are those of `%{on|yesno:"off,on"}`. */
function codeOf({ source, sample }: Exclude<Piece, string>, { hints }: Style): Code {
  const match = WORDY_PIPE.exec(source)
  if (!match) return { start: [source], sample }
  const { 0: whole, 1: head = '', 2: argument = '', index } = match
  const style = { hints, escape: String, forbidden: '",|{}' }
  const words = argument.split(/(,)/).flatMap((each) => sentenceOf([each], style))
  return {
    start: [source.slice(0, index) + head, ...words, source.slice(index + whole.length - 1)],
  }
}
