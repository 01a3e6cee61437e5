import type { Message, Placeholder, Variable } from '../../messages/tree.js'
import { sequence } from '../../messages/walk.js'
import { withElements } from '../elements.js'
import type { Switches, Syntax } from '../syntax.js'
import { readGiven } from './body.js'
import { isPositional, scan, type Token } from './scanner.js'

function toVariable(token: Token, switches: Switches): Variable {
  const { name, source, anyCase } = token
  const variable: Variable = { type: 'variable', name, source }
  if (isPositional(token)) variable.position = Number(name) - 1
  else if (anyCase) variable.anyCase = true
  // `%1` and `%{count}` both show the count, so the caller need not know which one a locale has.
  if (name === '1' || (anyCase ? name.toLowerCase() : name) === 'count') variable.count = true
  if (switches.has('isolate_variables')) variable.isolate = true
  return variable
}

function toPart(token: string | Token, switches: Switches): Message {
  if (typeof token === 'string') return token
  const { kind, name, source, inner, pipes } = token
  if (kind === 'percent') return '%'
  let part: Placeholder
  if (kind === 'variable') part = toVariable(token, switches)
  else if (kind === 'function') part = { type: kind, name, source, choices: inner ?? '' }
  else part = { type: kind, name, source, ...(inner && { given: readGiven(inner) }) }
  if (pipes.length) part.pipes = pipes
  return part
}

/** `%1`, `%{name|upper}`, `{{name}}`, `%{.reference}` and `%{function(a|b)}`. No text is an error. */
export const t18nSyntax: Syntax = {
  parse(text, { html, switches }) {
    if (!/[%{<]/.test(text)) return text
    const items = scan(text, switches).map((token) => toPart(token, switches))
    return html ? sequence(items) : withElements(items)
  },
  split: (text, { switches }) => scan(text, switches),
}
