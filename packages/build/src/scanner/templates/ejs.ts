import type { Fragment } from '../use.js'
import { blank } from './regions.js'

/** Without its text, an EJS template is one script. */
export function ejsFragments(text: string): Fragment[] {
  const pieces = text.split(/(<%(?![%#])[=_-]?)(.*?)([_-]?%>)/s)
  const code = pieces.map((piece, index) => {
    if (index % 4 === 0) return blank(piece, /.+/gs)
    if (index % 4 === 2) return piece
    // The line break ends a comment, and lets `<% } %> <% else { %>` stand.
    return index % 4 === 3
      ? '\n'.padEnd(piece.length)
      : (/[=-]/.test(piece) ? ';' : '').padEnd(piece.length)
  })
  return [{ offset: 0, code: code.join(''), isScript: true }]
}
