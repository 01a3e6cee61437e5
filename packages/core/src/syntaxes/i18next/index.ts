import type { Message } from '../../messages/tree.js'
import { assemble } from '../assemble.js'
import type { Segment, Syntax, TextContext } from '../syntax.js'
import { formatsOf } from './formats.js'
import { argumentOf, toReference } from './nesting.js'
import { withRichReading } from './rich.js'

const START = /\{\{|\$t\(/g
/** The longest placeholder. It keeps the scan linear. */
const MAX_LENGTH = 1000

/** The length of the `{{…}}` that starts a text, or 0. */
function variableLength(text: string): number {
  const end = text.indexOf('}}', 2)
  const body = text.slice(2, Math.max(end, 2))
  // In `{{{name}}}` the outer braces are text.
  return body.trim() && !/[{\n]/.test(body) ? end + 2 : 0
}

/** The length of the `$t(…)` that starts a text, or 0. Quotes hide the parentheses in them. */
function nestingLength(text: string): number {
  let depth = 0
  for (let index = 2; index > 0 && index < text.length; index++) {
    const character = text[index] as string
    if (character === '(' && ++depth > 2) break
    if (character === ')' && !--depth) return index > '$t('.length ? index + 1 : 0
    if (character === '"' || character === "'") index = text.indexOf(character, index + 1)
  }
  return 0
}

function split(text: string): Segment[] {
  const segments: Segment[] = []
  let done = 0
  START.lastIndex = 0
  for (let found = START.exec(text); found; found = START.exec(text)) {
    const { 0: start, index } = found
    const ahead = text.slice(index, index + MAX_LENGTH)
    const length = start === '{{' ? variableLength(ahead) : nestingLength(ahead)
    START.lastIndex = index + (length || 1)
    if (!length) continue
    segments.push(text.slice(done, index), { source: ahead.slice(0, length) })
    done = index + length
  }
  return [...segments, text.slice(done)]
}

function toPart(segment: Segment, context: TextContext): Message {
  if (typeof segment === 'string') return segment
  const { source } = segment
  if (source[0] === '$') return toReference(source, context)
  // `{{- name}}` turns off i18next's escaping. Here only the caller can, with `safe`.
  const body = source.slice(source[2] === '-' ? 3 : 2, -2)
  const [name = ''] = body.split(',', 1)
  const formats = formatsOf(body.slice(name.length + 1))
  return { type: 'variable', ...argumentOf(name.trim()), source, ...formats }
}

/** i18next: `{{name}}`, `{{n, number}}` and `$t(key)`. Its plurals are keys, which the files gather. */
export const i18nextSyntax: Syntax = {
  parse(text, context) {
    if (!/[{$<&]/.test(text)) return text
    const items = split(text).map((segment) => toPart(segment, context))
    const message = assemble(items, context)
    return context.html ? message : withRichReading(message, items)
  },
  split,
}
