import { codeInName } from './locale-name.js'

const MAX_SUBTAGS = 5

/** A part of a path that is shaped like a locale code. */
export interface CodeInPath {
  spelling: string
  start: number
  locale: string
}

/** The runs of words in a path that are shaped like locale codes: from the left, the longest first. */
export function codesIn(name: string): CodeInPath[] {
  const words = [...name.matchAll(/[a-z\d]+/gi)]
  const codes: CodeInPath[] = []
  for (const [at, { 0: first, index: start }] of words.entries()) {
    if (first.length > 3) continue
    for (const { 0: last, index } of words.slice(at, at + MAX_SUBTAGS).reverse()) {
      const spelling = name.slice(start, index + last.length)
      const locale = codeInName(spelling)
      if (locale) codes.push({ spelling, start, locale })
    }
  }
  return codes
}

/** What a file shares with its siblings in other locales: `client.*.yml` for `client.de.yml`. */
export function templateOf(name: string, codes: readonly CodeInPath[], locale: string): string {
  let template = ''
  let end = 0
  for (const { spelling, start, locale: found } of codes) {
    if (found !== locale || start < end) continue
    template += `${name.slice(end, start)}*`
    end = start + spelling.length
  }
  return template + name.slice(end)
}
