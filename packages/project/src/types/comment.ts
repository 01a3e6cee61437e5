import { leavesOf } from '../model/forms.js'
import { keysOf } from '../model/id.js'
import type { Node } from '../model/node.js'

const MAX_LENGTH = 1000

/** Editors read a doc comment as Markdown with JSDoc tags, and the text must stay text. */
function asText(text: string): string {
  const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
  return short
    .trimEnd()
    .replace(/[\\`*<[]|(?<![\p{L}\p{N}])_|&(?=#?\w+;)/gu, '\\$&')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@/gu, '&#64;')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\u2028\u2029]/gu, ' ')
}

/** The doc comment that shows a message's source text on hover. */
export function docComment({ value }: Node, notes: readonly string[]): string {
  const texts = leavesOf(value).map(({ steps, value: text }) => {
    const form = keysOf(steps).join(' ')
    return form ? `- ${asText(`${form}: ${text}`)}` : asText(String(text))
  })
  const lines = [...texts, ...notes.flatMap((note) => ['', asText(note)])].join('\n').split('\n')
  if (lines.length === 1) return lines[0] ? `  /** ${lines[0]} */\n` : ''
  return `  /**\n${lines.map((line) => `${`   * ${line}`.trimEnd()}\n`).join('')}   */\n`
}
