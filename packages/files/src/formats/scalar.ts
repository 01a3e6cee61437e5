/** An unquoted value: a number or boolean where that prints as it was written, else the text. */
export function unquotedScalar(spelling: string): string | number | boolean {
  if (spelling === 'true') return true
  if (spelling === 'false') return false
  if (!/^-?\d/.test(spelling)) return spelling
  const number = Number(spelling)
  return String(number) === spelling ? number : spelling
}
