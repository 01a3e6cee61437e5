import { closingOf } from '../expressions.js'
import type { Fragment } from '../use.js'
import { blank } from './regions.js'

const COMMENT = /^([ \t]*)\/\/.*(?:\n+\1[ \t].*)*/gm
const CODE_BLOCK = /^([ \t]*)-[ \t]*(?:\n+\1[ \t].*)+/y
const CODE_LINE = /[ \t]*(?:-|!?=|(?:else if|if|unless|case|when|while|each|for)\b).*/y
const TAG = /[ \t]*\+?[\w.#-]+(?::[\w-]+)?/y

export function pugFragments(source: string): Fragment[] {
  const text = blank(source, COMMENT)
  const fragments: Fragment[] = []
  const take = (from: number, to: number) => {
    fragments.push({ offset: from, code: text.slice(from, to) })
    return to
  }
  const match = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at
    return pattern.test(text) ? pattern.lastIndex : undefined
  }

  for (let at = 0; at < text.length; ) {
    const code = match(new RegExp(CODE_BLOCK, 'my'), at) ?? match(CODE_LINE, at)
    at = code ? take(at, code) : (match(TAG, at) ?? at)
    while (text[at] === '(') at = take(at, closingOf(text, at) ?? at + 1)
    if (text.startsWith(': ', at)) {
      at += 2
      continue
    }
    const end = match(/.*/y, at) as number
    if (/^!?=/.test(text.slice(at, at + 2))) take(at, end)
    else {
      // `#{…}` and `!{…}` hold code, and `#[…]` a tag.
      for (const { index } of text.slice(at, end).matchAll(/[#!]\{|#\[[\w.#-]*(?:\(|!?=)/g)) {
        take(at + index + 2, closingOf(text, at + index + 1) ?? end)
      }
    }
    at = end + 1
  }
  return fragments
}
