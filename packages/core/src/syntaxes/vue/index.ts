import type { Message, Plural, Reference, Variable } from '../../messages/tree.js'
import { argumentNamed, assemble, literal, syntaxError } from '../assemble.js'
import type { Syntax, TextContext } from '../syntax.js'
import { type Code, scan } from './scanner.js'

function toPart(code: Code & { value: string }, context: TextContext): Message {
  const { source, value } = code
  if (code.kind === 'literal') return literal(value, context)
  if (code.kind === 'link') {
    const link: Reference = { type: 'reference', name: value, source, absolute: true }
    return code.modifier ? { ...link, pipes: [{ name: code.modifier }] } : link
  }
  const variable: Variable = { type: 'variable', ...argumentNamed(value), source, raw: true }
  if (value === 'count' || value === 'n') variable.count = true
  return { ...variable, absent: '' }
}

/**
 * vue-i18n's default rule, which is the same in every language: `one | other`, or
 * `zero | one | other`. It shows no form after the third.
 */
function toPlural([first = '', second = '', third]: Message[]): Plural {
  const forms: Plural['forms'] =
    third === undefined
      ? { '=1': first, other: second }
      : { '=0': first, '=1': second, other: third }
  return { type: 'plural', forms, aliases: { '=-1': '=1', uncounted: '=1' }, namedFirst: true }
}

/** The `<p>` that a markup engine puts round a whole text, and so round all of its forms. */
function wrapperOf(text: string): [start: string, end: string] {
  const isWrapped = text.startsWith('<p>') && text.indexOf('</p>') === text.length - '</p>'.length
  return isWrapped ? ['<p>', '</p>'] : ['', '']
}

function parseForms(text: string, context: TextContext): Message {
  const forms: Message[][] = [[]]
  let index = 0
  for (const token of scan(text, context.html)) {
    const form = forms.at(-1) as Message[]
    if (typeof token === 'string') form.push(token)
    else if (token.kind === 'error') throw syntaxError(token.cause, text, index)
    else if (token.kind === 'bar') forms.push([])
    else form.push(toPart(token, context))
    index += typeof token === 'string' ? token.length : token.source.length
  }
  const messages = forms.map((form) => assemble(form, context))
  if (forms.length === 1) return messages[0] as Message
  if (forms.every((form) => form.length)) return toPlural(messages)
  throw new SyntaxError("a plural has an empty form (write {'|'} for a bar)")
}

/** vue-i18n: `{name}`, `{0}`, `{'@'}`, `\@`, `@.lower:key` and `a | b | c`. */
export const vueSyntax: Syntax = {
  parse(text, context) {
    if (!/[{}@|<\\]/.test(text)) return text
    const [start, end] = context.html ? wrapperOf(text) : []
    if (!start || !end) return parseForms(text, context)
    return assemble(
      [start, parseForms(text.slice(start.length, -end.length), context), end],
      context,
    )
  },
  split: (text, { html }) => scan(text, html),
}
