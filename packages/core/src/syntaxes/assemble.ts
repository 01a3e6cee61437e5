// What the parsers of other libraries' syntaxes do alike.
import { escapeHtml } from '../messages/html.js'
import type { Argument, Message } from '../messages/tree.js'
import { sequence } from '../messages/walk.js'
import { withElements } from './elements.js'
import type { Segment, TextContext } from './syntax.js'

/** The match of a sticky pattern at an index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** Text that was quoted, and so is never a tag. `withElements` does not look into a list. */
export function literal(text: string, { html }: TextContext): Message {
  return [html ? escapeHtml(text) : text]
}

/** The message of some texts and parts. Outside HTML, its balanced tags are elements. */
export function assemble(items: readonly Message[], { html }: TextContext): Message {
  return html ? sequence(items) : withElements(items)
}

/** A name that is a number, as in `{0}`, is taken from an object or a list, or else by position. */
export function argumentNamed(name: string): Argument {
  return /^(0|[1-9]\d{0,2})$/.test(name) ? { name, position: Number(name), either: true } : { name }
}

/** Splits a text round the matches of a global pattern, which are its code. */
export function splitAround(text: string, pattern: RegExp): Segment[] {
  const segments: Segment[] = []
  let done = 0
  for (const { 0: source, index } of text.matchAll(pattern)) {
    segments.push(text.slice(done, index), { source })
    done = index + source.length
  }
  return [...segments, text.slice(done)]
}

const EXCERPT_LENGTH = 30

/** An error that shows where in the text its cause is. */
export function syntaxError(cause: string, text: string, index: number): SyntaxError {
  const rest = text.slice(index, index + EXCERPT_LENGTH)
  const more = index + EXCERPT_LENGTH < text.length ? '…' : ''
  return new SyntaxError(`${cause}, at ${rest ? JSON.stringify(rest + more) : 'its end'}`)
}
