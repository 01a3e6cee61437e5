import { parseScript, type Syntax } from '../syntax.js'
import { Brackets, stringEnd } from './brackets.js'
import type { Fragment } from './fragment.js'
import { matchFrom } from './regions.js'

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`
const TOKEN = /["']|[\p{ID_Continue}$]+/gu
const LINK = new RegExp(String.raw`!?\s*\??\.\s*${NAME}|(?:\?\.)?([([])`, 'uy')
/** How often one chain is parsed, and the longest that is. Both keep the search linear. */
const MAX_TRIES = 6
const MAX_LENGTH = 2000

/**
 * Finds chains such as `t.user.name(…)` in the expressions of a template language. These languages
 * differ from JavaScript in their operators and keywords, but hardly in how they write a chain.
 *
 * @param isStart Whether a chain that starts with a name is of interest.
 */
export function* chainsIn(
  { code, offset }: Fragment,
  isStart: (name: string) => boolean,
): Generator<{ chain: Syntax; offset: number }> {
  const brackets = new Brackets(code)
  let done = 0
  for (let at = 0, token = matchFrom(TOKEN, code, 0); token; token = matchFrom(TOKEN, code, at)) {
    const { 0: name, index } = token
    at = stringEnd(code, index) ?? index + name.length
    if (!isStart(name)) continue
    const start = holderStart(code, index, done)
    // The longest chain that is JavaScript too; arguments may be in the template's own syntax.
    const ends = linkEnds(code, at, brackets)
    for (const end of [...ends.slice(1).slice(-MAX_TRIES).reverse(), at]) {
      const whole = parseChain(code.slice(start, end))
      const chain = whole ?? parseChain(withFirstArgument(code, start, at, end))
      if (!chain) continue
      yield { chain, offset: offset + start }
      if (whole) at = end
      done = at
      break
    }
  }
}

function parseChain(code: string): Syntax | undefined {
  try {
    return code ? parseScript(code, 'ts').body[0]?.expression : undefined
  } catch {
    return undefined
  }
}

/** `t('a', …)` without the other arguments, or nothing if the chain does not start so. */
function withFirstArgument(code: string, start: number, open: number, end: number): string {
  if (code[open] !== '(') return ''
  const first = end - code.slice(open + 1, end).trimStart().length
  const after = stringEnd(code, first)
  if (!after || !code.slice(after, end).trimStart().startsWith(',')) return ''
  return `${code.slice(start, after)},this)`
}

/** `req.t` starts at `req`. */
function holderStart(code: string, index: number, done: number): number {
  if (code[index - 1] !== '.' || code[index - 2] === '.') return index
  let start = index
  const limit = Math.max(done, index - 100)
  while (start > limit && /[\w$?.]/.test(code[start - 1] as string)) start--
  while (start < index && /[?.]/.test(code[start] as string)) start++
  return start
}

function linkEnds(code: string, start: number, brackets: Brackets): number[] {
  const ends = [start]
  for (let link = matchFrom(LINK, code, start); link; ) {
    const end = link[1] ? brackets.closingOf(LINK.lastIndex - 1) : LINK.lastIndex
    if (end === undefined || end - start > MAX_LENGTH) break
    ends.push(end)
    link = matchFrom(LINK, code, end)
  }
  return ends
}
