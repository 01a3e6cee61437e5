import { MARK } from './patterns.js'
import type { Piece } from './sentence.js'

/** A text with a mark for each placeholder, and the way back. */
export function marked(pieces: readonly Piece[]) {
  const byOffset = new Map<number, Piece>()
  let text = ''
  for (const piece of pieces) {
    if (typeof piece !== 'string') byOffset.set(text.length, piece)
    text += typeof piece === 'string' ? piece : MARK
  }
  function between(start: number, end: number): Piece[] {
    let offset = start
    return text
      .slice(start, end)
      .split(/(\ufffc)/)
      .map((words) => {
        const piece = (words && byOffset.get(offset)) || words
        offset += words.length
        return piece
      })
  }
  return { text, between }
}

export const sourceOf = (pieces: Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : piece.source)).join('')
