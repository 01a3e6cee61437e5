import type { Message, Variable } from '../../messages/tree.js'
import { assemble, splitAround } from '../assemble.js'
import type { Segment, Syntax } from '../syntax.js'

/** `%%`, `%{name}`, or `%<name>` with a format of Ruby's `sprintf`. */
const CODE = /%%|%\{[\w|]+\}|%<\w+>[-+#0 ]{0,5}(?:[1-9]\d{0,2})?(?:\.\d{0,2})?[bBdiouxXeEfgGcps]/g

function toPart(segment: Segment): Message {
  if (typeof segment === 'string') return segment
  const { source } = segment
  if (source === '%%') return '%'
  const [name = '', format] = source.slice(2).split(/[}>]/)
  const variable: Variable = { type: 'variable', name, source }
  if (name === 'count') variable.count = true
  if (format) variable.pipes = [{ name: 'sprintf', argument: `%${format}` }]
  else variable.raw = true
  return variable
}

/** The forms of a plural and the items of a list go by the key above them. */
function isHtml(keys: string[]): boolean {
  const isPart = /^(zero|one|two|few|many|other|\d+)$/.test(keys.at(-1) ?? '')
  return /(\b|_)html$/.test(keys.at(isPart ? -2 : -1) ?? '')
}

/** Ruby's i18n gem, with the keys that a Rails view takes for HTML. No text is an error. */
export const railsSyntax: Syntax = {
  parse: (text, context) =>
    /[%<]/.test(text) ? assemble(splitAround(text, CODE).map(toPart), context) : text,
  split: (text) => splitAround(text, CODE),
  isHtml,
}

/** The text of a Ruby symbol, `:other.key`, which is a link to that key. */
export const symbolSyntax: Syntax = {
  parse: (name) => ({ type: 'reference', name, source: `:${name}`, absolute: true }),
  split: (source) => [{ source }],
  isHtml,
}
