import { parseScript, type Syntax } from './syntax.js'
import type { Fragment } from './use.js'

const STRING = String.raw`(?<!\w)"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'`
const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`
const TOKEN = new RegExp(String.raw`${STRING}|(?<![\p{ID_Continue}$])(${NAME})`, 'gu')
const LINK = new RegExp(String.raw`!?\s*\??\.\s*${NAME}|(?:\?\.)?([([])`, 'uy')
const BRACKET = new RegExp(String.raw`${STRING}|[()[\]{}]`, 'g')

/** The offset after the bracket that closes the one at `start`. */
export function closingOf(text: string, start: number): number | undefined {
  let depth = 0
  BRACKET.lastIndex = start
  for (let match = BRACKET.exec(text); match; match = BRACKET.exec(text)) {
    if ('([{'.includes(match[0])) depth++
    else if (')]}'.includes(match[0]) && --depth === 0) return BRACKET.lastIndex
  }
}

/**
 * Finds chains such as `t.user.name(…)` in the expressions of a template language. These languages
 * differ from JavaScript in their operators and keywords, but hardly in how they write a chain.
 *
 * @param isStart Whether a chain that starts with a name is of interest.
 */
export function* chainsIn(
  { code, offset }: Fragment,
  isStart: (name: string) => boolean,
): Generator<Syntax> {
  let done = 0
  for (const { 1: name, index } of code.matchAll(TOKEN)) {
    if (!name || index < done || !isStart(name)) continue
    // `req.t` starts at `req`, and a name that follows any other dot is no variable.
    const holder =
      /(?:[\w$]+\??\.)*$/.exec(code.slice(Math.max(done, index - 100), index))?.[0] ?? ''
    const start = index - holder.length
    // The longest chain that is JavaScript too; arguments may be in the template's own syntax.
    for (const end of linkEnds(code, index + name.length).reverse()) {
      try {
        yield parseScript(code.slice(start, end), offset + start, 'ts')
        done = end
        break
      } catch {
        const opening = /\(\s*("[^"\\]*"|'[^'\\]*')\s*,/y
        opening.lastIndex = index + name.length
        if (!opening.test(code)) continue
        yield parseScript(`${code.slice(start, opening.lastIndex)})`, offset + start, 'ts')
        break
      }
    }
  }
}

function linkEnds(code: string, start: number): number[] {
  const ends = [start]
  for (let at: number | undefined = start; at !== undefined; ) {
    LINK.lastIndex = at
    const link = LINK.exec(code)
    at = link?.[1] ? closingOf(code, LINK.lastIndex - 1) : link ? LINK.lastIndex : undefined
    if (at !== undefined) ends.push(at)
  }
  return ends
}
