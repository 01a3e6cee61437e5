// Reads what stands between a placeholder's braces: `name(a|b) | pipe:"argument" | pipe`.
import type { Pipe, Reference } from '../../messages/tree.js'

export interface Body {
  kind: 'variable' | 'reference' | 'function'
  name: string
  /** The text in parentheses: a function's choices, or a reference's arguments. */
  inner?: string
  pipes: Pipe[]
}

const SPACE = /\s*/y
const PATH = /\.([^|(]+)/y
/** i18next's `{{- name}}` may have a dash before it. */
const NAME = '(?:-\\s*)?([\\p{L}\\p{N}_$][\\p{L}\\p{N}\\p{M}_$.-]*)'
/** As a literal, its Unicode classes would cost every start a millisecond. */
let namePattern: RegExp | undefined
const QUOTED_OR_CHARACTER = /"[^"]*"|[^"]/y
const LAST_PARENTHESIS = /\)\s*(?=\||$)/y
const PIPE_NAME = /\|\s*(\w+)\s*/y
const COLON = /:\s*/y
const PIPE_ARGUMENT = /"([^"]*)"\s*|'([^']*)'\s*|([^|]*)/y

class Cursor {
  index = 0

  constructor(readonly text: string) {}

  /** Moves past a pattern, if it stands here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index
    const found = pattern.exec(this.text)
    if (found) this.index = pattern.lastIndex
    return found
  }
}

function readParentheses(cursor: Cursor): string | undefined {
  const start = ++cursor.index
  do {
    const end = cursor.index
    if (cursor.take(LAST_PARENTHESIS)) return cursor.text.slice(start, end)
  } while (cursor.take(QUOTED_OR_CHARACTER))
}

function readPipes(cursor: Cursor): Pipe[] {
  const pipes: Pipe[] = []
  for (let head = cursor.take(PIPE_NAME); head; head = cursor.take(PIPE_NAME)) {
    const name = head[1] as string
    const [, double, single, bare] = (cursor.take(COLON) && cursor.take(PIPE_ARGUMENT)) ?? []
    const argument = double ?? single ?? bare?.trim()
    pipes.push(argument === undefined ? { name } : { name, argument })
  }
  return pipes
}

export function readBody(text: string): Body | undefined {
  if (/^\w+$/.test(text)) return { kind: 'variable', name: text, pipes: [] }
  namePattern ??= new RegExp(NAME, 'uy')
  const cursor = new Cursor(text)
  cursor.take(SPACE)
  const path = cursor.take(PATH)?.[1]
  const name = path?.trim() ?? cursor.take(namePattern)?.[1]
  if (!name) return
  const hasParentheses = text[cursor.index] === '('
  const inner = hasParentheses ? readParentheses(cursor) : undefined
  if (hasParentheses && inner === undefined) return
  cursor.take(SPACE)
  const pipes = readPipes(cursor)
  if (cursor.index < text.length) return
  return { kind: path ? 'reference' : hasParentheses ? 'function' : 'variable', name, inner, pipes }
}

const GIVEN_NAME = /([\w$]+)\s*/y
const GIVEN_VALUE = /=\s*(?:"([^"]*)"|(-?\d[\d.]*)|([^\s,]+))/y

/** A reference's `count=girls, kind="x", n=3`. A bare word is one of the caller's named arguments. */
export function readGiven(text: string): NonNullable<Reference['given']> {
  const given: Reference['given'] = []
  const cursor = new Cursor(text)
  while (cursor.index < text.length) {
    const name = cursor.take(GIVEN_NAME)?.[1]
    const value = name && cursor.take(GIVEN_VALUE)
    if (value) given.push([name, value[3] ? { name: value[3] } : (value[1] ?? Number(value[2]))])
    else if (!name) cursor.index++
  }
  return given
}
