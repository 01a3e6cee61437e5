import type { CST } from 'yaml'
import {
  MAX_DEPTH,
  MAX_TEXT_LENGTH,
  MAX_YAML_TOKENS,
  tooDeep,
  tooLarge,
  tooLong,
} from '../../limits.js'
import type { SourceText } from '../../source-text.js'
import { unclosedQuote } from './errors.js'
import { yaml } from './library.js'

/** Feeds the parser token by token, to stop at a limit before the memory is spent. */
export function* tokenize(source: SourceText): Generator<CST.Token> {
  const { Lexer, Parser, CST } = yaml()
  if (isCrowded(source.text)) countTokens(source)
  const parser = new Parser()
  let count = 0
  let inScalar = false
  for (const token of new Lexer().lex(source.text)) {
    const { offset } = parser
    if (!inScalar && isUnclosed(token)) throw unclosedQuote(source, offset)
    if (token.length > MAX_TEXT_LENGTH) throw tooLong(source.position(offset))
    inScalar = token === CST.SCALAR
    yield* parser.next(token)
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(source.position(offset))
    count += weight(token)
    if (count > MAX_YAML_TOKENS) throw tooManyTokens(source)
  }
  yield* parser.end()
}

/** A list item is few tokens, but takes as much memory as a key with its text. */
function weight(token: string): number {
  return token === ',' || token === '-' ? 5 : 1
}

/** Whether a text has so many lines or list items that it is likely to be past the limit. */
function isCrowded(text: string): boolean {
  if (text.length < MAX_YAML_TOKENS / 4) return false
  return text.replace(/[^\n,]+/g, '').length > MAX_YAML_TOKENS / 8
}

/** The lexer alone comes to the limit several times sooner than the parser does. */
function countTokens(source: SourceText): void {
  let count = 0
  for (const token of new (yaml().Lexer)().lex(source.text)) {
    count += weight(token)
    if (count > MAX_YAML_TOKENS) throw tooManyTokens(source)
  }
}

function tooManyTokens({ file }: SourceText): Error {
  return tooLarge(`${MAX_YAML_TOKENS} YAML tokens (a key or list item is about eight)`, { file })
}

/** yaml cuts a quoted string at an unindented line, and misses that if an escaped quote is last. */
function isUnclosed(token: string): boolean {
  const quote = token[0]
  if (quote !== '"' && quote !== "'") return false
  if (token.length < 2 || !token.endsWith(quote)) return true
  const escaper = quote === '"' ? '\\' : "'"
  let escapes = 0
  for (let at = token.length - 2; at > 0 && token[at] === escaper; at--) escapes++
  return escapes % 2 === 1
}
