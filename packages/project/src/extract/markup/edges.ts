// The white space at the ends of a sentence is layout, and stays in the template.
import type { Span } from '../reader.js'
import type { Run } from './dialect.js'
import type { Node, Text } from './tree.js'

const SPACES = ' \t\n\f\r\xa0'
/** A comment, an entity, or a character. */
const PIECE = /<!--.*?(?:-->|$)|&#?\w+;?|./gs

function isBlank(piece: string): boolean {
  if (piece.length === 1) return SPACES.includes(piece)
  const { decode } = require('he') as typeof import('he')
  return piece.startsWith('<!--') || SPACES.includes(decode(piece))
}

/** What is left of a text's span without the white space and the comments at either end. */
export function trimmedSpan(source: string, { start, end }: Text): Span {
  const pieces = source.slice(start, end).match(PIECE) ?? []
  const first = pieces.findIndex((piece) => !isBlank(piece))
  const last = pieces.findLastIndex((piece) => !isBlank(piece))
  return {
    start: start + pieces.slice(0, first).join('').length,
    end: end - pieces.slice(last + 1).join('').length,
  }
}

/** The white space that a shown text starts with. */
export function leadOf(text: string): string {
  let length = 0
  while (length < text.length && SPACES.includes(text.charAt(length))) length++
  return text.slice(0, length)
}

/** The white space that a shown text ends with. */
export function trailOf(text: string): string {
  let at = text.length
  while (at > 0 && SPACES.includes(text.charAt(at - 1))) at--
  return text.slice(at)
}

/** The white space that shows before a sentence or after it, and the node beyond that. */
export function beside({ nodes, siblings }: Run, step: -1 | 1): { shown: string; node?: Node } {
  const own = (step < 0 ? nodes[0] : nodes.at(-1)) as Node
  const at = siblings.indexOf(own) + step
  const next = siblings[at]
  const inner = own.type === 'text' ? (step < 0 ? leadOf : trailOf)(own.text) : ''
  if (next?.type !== 'text' || next.isSeparator) return { shown: inner, node: next }
  return { shown: step < 0 ? next.text + inner : inner + next.text, node: siblings[at + step] }
}
