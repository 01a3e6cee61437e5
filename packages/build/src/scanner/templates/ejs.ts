import type { Fragment } from './fragment.js'
import { regions, spaces } from './regions.js'

/** Without its text, an EJS template is one script. */
export function ejsFragments(text: string): Fragment[] {
  let script = ''
  for (const { opening, code, start, end } of regions(
    text,
    /<%(?![%#])[=_-]?/g,
    () => /[_-]?%>/g,
  )) {
    const isPrinted = /[=-]/.test(opening)
    script += spaces(text.slice(script.length, start))
    script += (isPrinted ? ';' : '').padEnd(opening.length) + code
    // The line break ends a comment, and lets `<% } %> <% else { %>` stand.
    script += '\n'.padEnd(end - start - opening.length - code.length)
  }
  return [{ offset: 0, code: script, kind: 'script' }]
}
