/** Offsets in a file's text as it was. */
export interface Span {
  start: number
  end: number
}
