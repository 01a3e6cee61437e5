/**
 * A string that a parser built letter by letter is a chain of pieces to V8, some thirty times the
 * size of its text, until something reads it.
 */
export function inOnePiece(text: string): string {
  Number(text)
  return text
}
