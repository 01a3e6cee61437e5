// Tells the words of a vue-i18n message from its code. It takes any text.
import { matchAt } from '../assemble.js'

export type Code = { source: string } & (
  | { kind: 'variable' | 'literal'; value: string }
  | { kind: 'link'; value: string; modifier?: string }
  | { kind: 'bar' }
  | { kind: 'error'; cause: string }
)

const SPECIAL = /[{}@|]|\\[{}@|\\]/g
const VARIABLE = /\{[ \n]*([a-z_][\w$-]*|-?\d+)[ \n]*\}/iy
const LITERAL = /\{[ \n]*'((?:[^'\\\n]|\\[\\']|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{6})*)'[ \n]*\}/y
const LINK_START = /@(?:\.([a-z_][\w$]*))?:\t*/iy
const KEY = /[^{@|() :.\n\t][^{@|() \n\t]*/y
/** Markup may follow a key at once, and is no part of it. */
const KEY_IN_HTML = /[^{@|() :.\n\t<&"][^{@|() \n\t<&"]*/y
const BAR = /\|[ \n]*/y
const ESCAPE = /\\(?:u(.{4})|U(.{6})|(.))/g

function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, short, long, character) => {
    const code = Number.parseInt(short ?? long, 16)
    const isValid = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)
    return character ?? (isValid ? String.fromCodePoint(code) : '\ufffd')
  })
}

function bracesAt(text: string, index: number): Code {
  const variable = matchAt(VARIABLE, text, index)
  if (variable) return { kind: 'variable', source: variable[0], value: variable[1] as string }
  const [source, quoted = ''] = matchAt(LITERAL, text, index) ?? []
  if (source) return { kind: 'literal', source, value: unescaped(quoted) }
  return { kind: 'error', source: '{', cause: "braces must hold a name, a number or a 'text'" }
}

function linkAt(text: string, index: number, html: boolean): Code {
  const [start, modifier] = matchAt(LINK_START, text, index) ?? []
  if (!start) return { kind: 'error', source: '@', cause: "@ starts a link (write {'@'} for one)" }
  const after = index + start.length
  const key = matchAt(html ? KEY_IN_HTML : KEY, text, after)?.[0]
  if (key) return { kind: 'link', source: start + key, value: key, modifier }
  const braces = text[after] === '{' ? bracesAt(text, after) : undefined
  const source = start + (braces?.source ?? '')
  if (braces?.kind === 'literal') return { kind: 'link', source, value: braces.value, modifier }
  const cause = braces ? 'the key of a link cannot come from an argument' : 'a link has no key'
  return { kind: 'error', source, cause }
}

function codeAt(text: string, index: number, done: number, html: boolean): [Code, start: number] {
  const character = text[index]
  if (character === '\\') {
    const value = text[index + 1] as string
    return [{ kind: 'literal', source: character + value, value }, index]
  }
  if (character === '{') return [bracesAt(text, index), index]
  if (character === '@') return [linkAt(text, index, html), index]
  if (character === '}') {
    return [{ kind: 'error', source: '}', cause: "a } has no { (write {'}'} for one)" }, index]
  }
  // The spaces round a bar belong to neither form.
  let start = index
  while (start > done && ' \n'.includes(text[start - 1] as string)) start--
  const source = text.slice(start, index) + matchAt(BAR, text, index)?.[0]
  return [{ kind: 'bar', source }, start]
}

/** Splits a text, in one pass, into words and code that together are the text. */
export function scan(text: string, html: boolean): (string | Code)[] {
  const tokens: (string | Code)[] = []
  let done = 0
  SPECIAL.lastIndex = 0
  for (let found = SPECIAL.exec(text); found; found = SPECIAL.exec(text)) {
    const [code, start] = codeAt(text, found.index, done, html)
    if (start > done) tokens.push(text.slice(done, start))
    tokens.push(code)
    done = start + code.source.length
    SPECIAL.lastIndex = done
  }
  if (done < text.length) tokens.push(text.slice(done))
  return tokens
}
