import { Brackets } from './brackets.js'
import type { Fragment } from './fragment.js'
import { matchFrom } from './regions.js'

const INDENT = /[ \t]*/y
const CODE_LINE = /-|!?=|(?:else if|if|unless|case|when|while|each|for)\b/y
const TAG = /\+?[\w.#-]+(?::[\w-]+)?/y
/** `#{…}` and `!{…}` hold code, and `#[…]` a tag. */
const INTERPOLATION = /[#!]\{|#\[[\w.#-]*(?:\(|!?=)/g

export function pugFragments(text: string): Fragment[] {
  const fragments: Fragment[] = []
  const brackets = new Brackets(text)
  const take = (from: number, to: number) => {
    fragments.push({ offset: from, code: text.slice(from, to) })
    return to
  }
  const after = (pattern: RegExp, at: number) =>
    at + (matchFrom(pattern, text, at)?.[0].length ?? 0)
  const lineEnd = (at: number) => {
    const end = text.indexOf('\n', at)
    return end < 0 ? text.length : end
  }
  /** The end of a line together with those that are indented below it. */
  const blockEnd = (line: number) => {
    const depth = after(INDENT, line) - line
    let end = lineEnd(line)
    while (end < text.length) {
      const first = after(INDENT, end + 1)
      if (text[first] !== '\n' && first - end - 1 <= depth) break
      end = lineEnd(first)
    }
    return end
  }

  for (let line = 0; line < text.length; ) {
    let at = after(INDENT, line)
    let end = lineEnd(at)
    if (text.startsWith('//', at)) end = blockEnd(line)
    else if (text.slice(at, end).trimEnd() === '-') end = take(at, blockEnd(line))
    else if (after(CODE_LINE, at) > at) take(at, end)
    else {
      // `li: a(href=…)` has several tags.
      for (let isTag = true; isTag; ) {
        at = after(TAG, at)
        while (text[at] === '(') at = take(at, brackets.closingOf(at) ?? at + 1)
        isTag = text.startsWith(': ', at)
        if (isTag) at = after(INDENT, at + 1)
      }
      end = lineEnd(at)
      if (/^!?=/.test(text.slice(at, at + 2))) take(at, end)
      else {
        let done = at
        for (const { index } of text.slice(at, end).matchAll(INTERPOLATION)) {
          const open = at + index + 1
          if (open >= done) done = take(open + 1, Math.min(brackets.closingOf(open) ?? end, end))
        }
      }
    }
    line = end + 1
  }
  return fragments
}
