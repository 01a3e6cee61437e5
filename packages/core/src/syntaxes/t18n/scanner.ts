// Finds t18n's placeholders in a text. What is not a well-formed placeholder is text.
import type { Switches } from '../syntax.js'
import { type Body, readBody } from './body.js'

export interface Token extends Omit<Body, 'kind'> {
  /** As it was written. */
  source: string
  /** `percent` is `%%`. A variable whose name is a number is positional. */
  kind: Body['kind'] | 'percent'
  /** Written as `{NAME}`, which takes its name in any letter case. */
  anyCase?: boolean
}

/** The most characters between braces, a quoted text counting as one. It keeps the scan linear. */
const MAX_BODY = 999
/** How far back in a word the punctuation of a URL is sought. */
const MAX_URL = 200

const START = /[%{]/g
const DIGITS = /\d{1,3}/y
const WORD = /[a-z_]\w*/iy

function match(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index
  return pattern.exec(text)?.[0]
}

export function isPositional({ kind, name }: Token): boolean {
  return kind === 'variable' && /^[1-9]\d*$/.test(name)
}

function isInUrl(text: string, index: number): boolean {
  for (let at = index - 1; at >= 0 && index - at <= MAX_URL + 1; at--) {
    const character = text[at] as string
    if ('/?=%'.includes(character)) return true
    if (/[\s<>]/.test(character)) return false
  }
  return false
}

/** `%1` to `%19`, unless the digits are a percentage, as in Turkish, or a URL's encoding. */
function positionAt(text: string, index: number): string | undefined {
  const digits = match(DIGITS, text, index + 1)
  if (!digits || digits[0] === '0' || digits.length > 2) return
  // %10 to %1F are control characters, which no URL has.
  if (digits[0] === '1') return digits
  const next = text[index + 2] ?? ''
  // In lower case, as in "%2d ago", it takes a URL's punctuation earlier in the word to be one.
  const isEncoding = /[\dA-F]/.test(next) || (/[a-f]/.test(next) && isInUrl(text, index))
  return isEncoding ? undefined : digits
}

/** The index of the `}` that ends a body, or -1. */
function bodyEnd(text: string, start: number): number {
  let index = start
  for (let length = 0; length <= MAX_BODY && index < text.length; length++, index++) {
    if (text[index] === '}') return length ? index : -1
    if (text[index] === '{') break
    if (text[index] === '"') index = text.indexOf('"', index + 1)
    if (index < 0) break
  }
  return -1
}

function bracedAt(
  text: string,
  index: number,
  opening: string,
  switches: Switches,
): Token | undefined {
  const anyCase = opening === '{'
  if (anyCase && !switches.has('brace_variables')) return
  const end = bodyEnd(text, index + opening.length)
  if (end < 0 || (opening === '{{' && text[end + 1] !== '}')) return
  const body = readBody(text.slice(index + opening.length, end))
  if (!body) return
  const token = { ...body, source: text.slice(index, end + (opening === '{{' ? 2 : 1)), anyCase }
  const isOn = anyCase || switches.has(isPositional(token) ? 'variables' : 'named_variables')
  return isOn ? token : undefined
}

function tokenAt(text: string, index: number, switches: Switches): Token | undefined {
  const pair = text.slice(index, index + 2)
  if (pair === '%{' || pair === '{{') return bracedAt(text, index, pair, switches)
  if (pair[0] === '{') return bracedAt(text, index, '{', switches)
  if (pair === '%%') {
    const isOn = switches.has('variables') || switches.has('named_variables')
    return isOn ? { source: pair, kind: 'percent', name: '', pipes: [] } : undefined
  }
  let name = switches.has('variables') ? positionAt(text, index) : undefined
  if (switches.has('bare_variables')) name ??= match(WORD, text, index + 1)
  return name
    ? { source: `%${name}`, kind: 'variable', name, pipes: [], anyCase: false }
    : undefined
}

/** Splits a text, in one pass, into plain text and tokens by turns. */
export function scan(text: string, switches: Switches): (string | Token)[] {
  const segments: (string | Token)[] = []
  let done = 0
  START.lastIndex = 0
  for (let start = START.exec(text); start; start = START.exec(text)) {
    const token = tokenAt(text, start.index, switches)
    if (!token) continue
    segments.push(text.slice(done, start.index), token)
    done = start.index + token.source.length
    START.lastIndex = done
  }
  segments.push(text.slice(done))
  return segments
}
