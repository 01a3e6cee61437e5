/** More candidates than this would make each finding slow. */
const MAX_CANDIDATES = 2000

/** ` Did you mean x?`, if one of the candidates is a slip of the finger away. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  let best = ''
  let least = word.length < 3 ? 1 : word.length < 8 ? 2 : 3
  let tried = 0
  for (const candidate of candidates) {
    if (word.length > 60 || ++tried > MAX_CANDIDATES) break
    if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits < least) [best, least] = [candidate, edits]
  }
  return best && ` Did you mean ${best}?`
}

/** The number of letters to add, drop, change or swap. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)]
  const cell = (row: number, column: number) => rows[row]?.[column] ?? Number.POSITIVE_INFINITY
  for (let row = 1; row <= a.length; row++) {
    const current = [row]
    rows.push(current)
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]
      current[column] = Math.min(
        cell(row - 1, column) + 1,
        cell(row, column - 1) + 1,
        cell(row - 1, column - 1) + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? cell(row - 2, column - 2) + 1 : Number.POSITIVE_INFINITY,
      )
    }
  }
  return cell(a.length, b.length)
}
