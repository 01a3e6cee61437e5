import type { T18nError } from '@t18n/locales'
import type { SourceText } from '../source-text.js'

const LEFTOVERS: [RegExp, string][] = [
  [/^<{7} /m, 'This is a merge conflict. Resolve it.'],
  [/^```/m, 'This is a Markdown code fence. Remove it.'],
]

/** In a file that does not parse, what another tool left there is the cause, whatever the parser says. */
export function findLeftover(source: SourceText, code: string): T18nError | undefined {
  for (const [mark, message] of LEFTOVERS) {
    const offset = source.text.search(mark)
    if (offset >= 0) return source.problem(code, message, offset)
  }
  return undefined
}
