/** An unquoted value: a number or boolean where that prints as it was written, else the text. */
export function unquotedScalar(spelling: string): string | number | boolean {
  if (spelling === 'true') return true
  if (spelling === 'false') return false
  if (!/^-?\d/.test(spelling)) return spelling
  const number = Number(spelling)
  return String(number) === spelling ? number : spelling
}

/**
 * A string that a parser built letter by letter is a chain of pieces to V8, some thirty times the
 * size of its text, until something reads it.
 */
export function flatten(text: string): string {
  Number(text)
  return text
}
