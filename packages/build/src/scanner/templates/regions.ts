import type { Fragment } from '../use.js'

/** What a pattern's last matching group holds, for each match. The pattern needs the flags `dg`. */
export function regions(text: string, pattern: RegExp, isScript = false): Fragment[] {
  return Array.from(text.matchAll(pattern)).flatMap((match) => {
    const group = match.findLastIndex((part, at) => at > 0 && part !== undefined)
    const offset = match.indices?.[group]?.[0]
    return offset === undefined ? [] : { offset, code: match[group] as string, isScript }
  })
}

/** Spaces in place of what a pattern matches, so that the rest keeps its offsets. */
export function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => match.replace(/[^\n]/g, ' '))
}
