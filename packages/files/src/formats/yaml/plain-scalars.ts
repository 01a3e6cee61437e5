// The usual ways to write a text in YAML. Each function gives undefined for what it leaves to `yaml`.
import { MAX_TEXT_LENGTH } from '../../limits.js'
import type { Spelled } from './nodes.js'

/** With JSON's escapes alone. */
const DOUBLE_QUOTED = /^"((?:[^"\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*)"(?: +#.*)?$/
const SINGLE_QUOTED = /^'((?:[^']|'')*)'(?: +#.*)?$/
const BLOCK_HEADER = /^([|>])(-?)(?: +#.*)?$/
/** A sign at the start that makes it something else than text, a key's colon, or a line of comment. */
const NOT_UNQUOTED = /^(?:[,[\]{}#&*!|>%@`]|[-?](?:\s|$))|:(?:[ \n]|$)|\n#/

/** To YAML, a no-break space is a letter, so `trim` will not do. */
export function indentOf(line: string): number {
  let indent = 0
  while (line[indent] === ' ') indent++
  return indent
}

function withoutSpaces(line: string): string {
  let end = line.length
  while (line[end - 1] === ' ') end--
  return line.slice(indentOf(line), end)
}

export function isEmptyOrComment(line: string): boolean {
  const first = line[indentOf(line)]
  return first === undefined || first === '#'
}

/** A line end is a space, and each empty line is a line end. */
function fold(text: string): string {
  return text.includes('\n') ? text.replace(/\n(\n*)/g, (_, empty: string) => empty || ' ') : text
}

function doubleQuoted(text: string): Spelled | undefined {
  const inner = DOUBLE_QUOTED.exec(text)?.[1]
  if (inner === undefined) return
  const source = fold(inner).replace(/\\(?:u.{4}|.)/g, (code) => JSON.parse(`"${code}"`))
  return { type: 'QUOTE_DOUBLE', source }
}

function singleQuoted(text: string): Spelled | undefined {
  const inner = SINGLE_QUOTED.exec(text)?.[1]
  if (inner === undefined) return
  return { type: 'QUOTE_SINGLE', source: fold(inner).replaceAll("''", "'") }
}

function unquoted(text: string): Spelled | undefined {
  const comment = text.indexOf(' #')
  if (comment >= 0 && text.includes('\n', comment)) return
  const words = comment < 0 ? text : withoutSpaces(text.slice(0, comment))
  return NOT_UNQUOTED.test(words) ? undefined : { type: 'PLAIN', source: fold(words) }
}

/** A text that starts on the line of its key: in quotes, or as it is. */
export function inlineScalar(text: string): Spelled | undefined {
  if (text[0] === '"') return doubleQuoted(text)
  return text[0] === "'" ? singleQuoted(text) : unquoted(text)
}

function blockScalar(header: string, below: readonly string[]): Spelled | undefined {
  const [, style, strips] = BLOCK_HEADER.exec(withoutSpaces(header)) ?? []
  const start = below.findIndex((line) => indentOf(line) < line.length)
  if (!style || start < 0 || (style === '>' && start > 0)) return
  const indent = indentOf(below[start] as string)
  const isRagged = (line: string): boolean => {
    const own = indentOf(line)
    if (own === line.length) return own > indent
    // Under `>`, a line that is indented further is not folded.
    return style === '>' ? own !== indent : own < indent
  }
  if (below.some(isRagged)) return
  const lines = below.map((line) => line.slice(indent))
  const body = lines.slice(0, lines.findLastIndex(Boolean) + 1).join('\n')
  const end = strips ? '' : '\n'
  return style === '>'
    ? { type: 'BLOCK_FOLDED', source: fold(body) + end }
    : { type: 'BLOCK_LITERAL', source: body + end }
}

/** @param below The lines after the first that are empty, or indented further than its key. */
export function readScalar(first: string, below: readonly string[]): Spelled | undefined {
  if (below.length && first.length + below.join('\n').length >= MAX_TEXT_LENGTH) return
  if (first[0] === '|' || first[0] === '>') return blockScalar(first, below)
  if (!below.length) return inlineScalar(withoutSpaces(first))
  const others = below.slice(0, below.findLastIndex((line) => !isEmptyOrComment(line)) + 1)
  return inlineScalar([first, ...others].map(withoutSpaces).join('\n'))
}
