import type { Fragment } from './fragment.js'

/** A stretch of text between two marks. */
export interface Region extends Fragment {
  opening: string
  start: number
  end: number
}

/**
 * Finds the stretches that start with a pattern, which needs the flag `g`.
 *
 * @param closerOf Gives the text or the `g` pattern that ends one, or nothing to pass it over.
 */
export function regions(
  text: string,
  opener: RegExp,
  closerOf: (opening: string) => string | RegExp | undefined,
): Region[] {
  const found: Region[] = []
  // A closer that is not found once is not looked for again, which keeps this linear.
  const absent = new Set<string | RegExp>()
  for (let match = matchFrom(opener, text, 0); match; ) {
    const [opening] = match
    const offset = match.index + opening.length
    const closer = closerOf(opening)
    const closing = closer && !absent.has(closer) ? find(text, closer, offset) : undefined
    if (closing) {
      const [at, end] = closing
      found.push({ opening, offset, code: text.slice(offset, at), start: match.index, end })
    } else if (closer) absent.add(closer)
    match = matchFrom(opener, text, closing?.[1] ?? offset)
  }
  return found
}

export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

function find(text: string, mark: string | RegExp, from: number): [number, number] | undefined {
  if (typeof mark === 'string') {
    const at = text.indexOf(mark, from)
    return at < 0 ? undefined : [at, at + mark.length]
  }
  const match = matchFrom(mark, text, from)
  return match ? [match.index, match.index + match[0].length] : undefined
}

/** The end of `{{ … }}`, whose code may itself end in a brace. */
export const MUSTACHE_END = /\}\}(?!\})/g

export const spaces = (text: string): string => text.replace(/[^\n]/g, ' ')

/** Spaces in place of some stretches, so that the rest keeps its offsets. */
export function blank(text: string, stretches: readonly { start: number; end: number }[]): string {
  let result = ''
  let done = 0
  for (const { start, end } of stretches) {
    result += text.slice(done, start) + spaces(text.slice(start, end))
    done = end
  }
  return result + text.slice(done)
}
