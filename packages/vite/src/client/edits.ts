// Small changes to a chunk, with the source map that keeps the application's own true.

import type { Splice } from '@t18n/files/formats/editing/splice.js'

/** Replaces a stretch of one line. Only an edit at the very end may add lines. */
export type Edit = Splice

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** A number as source maps write it: five bits a character, the sign first. */
function vlq(number: number): string {
  let rest = number < 0 ? (-number << 1) | 1 : number << 1
  let text = ''
  do {
    text += BASE64[(rest & 31) | (rest > 31 ? 32 : 0)]
    rest >>>= 5
  } while (rest)
  return text
}

/**
 * The `mappings` from the edited text to the given one, with a segment for each word and sign.
 *
 * @param edits In the order of the text.
 */
export function mappingsOf(code: string, edits: readonly Edit[]): string {
  const last = { line: 0, column: 0 }
  let lineStart = 0
  let next = 0
  const lines = code.split('\n').map((text, line) => {
    const segments: string[] = []
    let shift = 0
    let written = 0
    for (const { index: column } of text.matchAll(/[\w$]+|\S/g)) {
      for (let edit = edits[next]; edit && edit.end <= lineStart + column; edit = edits[++next]) {
        if (edit.start >= lineStart) shift += edit.text.length - (edit.end - edit.start)
      }
      const steps = [column + shift - written, 0, line - last.line, column - last.column]
      segments.push(steps.map(vlq).join(''))
      written = column + shift
      Object.assign(last, { line, column })
    }
    lineStart += text.length + 1
    return segments.join()
  })
  return lines.join(';')
}
