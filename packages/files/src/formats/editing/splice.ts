/** New text for a range of a file. */
export interface Splice {
  start: number
  end: number
  text: string
}

/** Splices at one offset go in in the order given. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let done = 0
  const parts = splices
    .toSorted((a, b) => a.start - b.start)
    .map((splice) => {
      const kept = text.slice(done, splice.start)
      done = splice.end
      return kept + splice.text
    })
  return parts.join('') + text.slice(done)
}

export function lineStart(text: string, offset: number): number {
  return offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0
}
