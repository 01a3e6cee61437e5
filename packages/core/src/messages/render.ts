// Gives a message's text. A page runs this only in the extras `advanced` and `filters`.
import { type Arguments, argumentValue, isBag, isNumeric } from './arguments.js'
import type { Call } from './call.js'
import { choose } from './choices.js'
import { escapeHtml, ownHtml, textOf } from './html.js'
import { print } from './print.js'
import { safe } from './safe.js'
import { neutralizeLinks } from './tags.js'
import type { Message, Placeholder, Reference, Variable } from './tree.js'

/** @param isMarkup Whether the message's own text is HTML already. */
export function render(message: Message, call: Call, isMarkup?: boolean): string {
  if (typeof message === 'string') return call.html && !isMarkup ? escapeHtml(message) : message
  if (Array.isArray(message)) {
    let text = ''
    for (const item of message) text += render(item, call, isMarkup)
    return text
  }
  const { type } = message
  if (type === 'filtered') return call.reader.applyFilters(call, message)
  if (type === 'none') return call.reader.showMissing(call, 'translation')
  if (type === 'html') {
    const html = render(message.children, { ...call, html: true }, true)
    return message.hasLinks ? neutralizeLinks(html) : html
  }
  if (type === 'rich') {
    if (!call.values) return render(message.children, call)
    return neutralizeLinks(render(message.markup, call, true))
  }
  if (type === 'element') {
    const { tag, children, source = `<${tag}/>` } = message
    const write = (text: string): string =>
      call.values ? text.replace('<', '<\0') : render(text, call)
    if (children === undefined) return write(source)
    return write(`<${tag}>`) + render(children, call) + write(`</${tag}>`)
  }

  // Nothing but text can stand in an attribute.
  const inner = message.inAttribute ? { ...call, values: undefined } : call
  let text: string
  if ('forms' in message) {
    const [key, wanted] = choose(message, call)
    text =
      key === undefined
        ? call.reader.showMissing(call, type === 'plural' ? type : 'translation', wanted)
        : render(message.forms[key] as Message, inner, isMarkup)
  } else text = fill(message, inner)
  // The quotes of trusted HTML would end the attribute.
  return message.inAttribute ? text.replace(/["']/g, escapeHtml) : text
}

function fill(part: Placeholder, call: Call): string {
  const { reader, values } = call
  const { absent, isolate } = part as Variable
  const value = evaluate(part, call)
  if (value == null) {
    return render(absent ?? reader.askMissing(call, 'placeholder', part.name) ?? part.source, call)
  }
  if (values && [value].flat().some(isBag)) return `<\0=${values.push(value) - 1}>`
  const html = call.html ? ownHtml(value) : undefined
  const text = html ?? render(print(value, call), call)
  return isolate ? `\u2068${text}\u2069` : text
}

/** The value of a placeholder after its pipes, or undefined if it has none. */
function evaluate(part: Placeholder, call: Call): unknown {
  const { reader } = call
  const { pipes } = part
  let value: unknown
  if (part.type === 'variable') value = readVariable(part, call)
  else if (part.type === 'function') value = reader.callFunction?.(call, part)
  else {
    // A pipe works on text, so it must see no components, nor the tags and entities of HTML.
    value = reader.refer(
      pipes ? { ...call, values: undefined } : call,
      part,
      argumentsOf(part, call.args),
    )
    if (call.html) value = (pipes ? textOf : safe)(value as string)
  }
  if (!pipes || (value === undefined && pipes[0]?.name !== 'default_if_none')) return value
  return reader.applyPipes(call, part, value) ?? ''
}

function readVariable(part: Variable, call: Call): unknown {
  let value = argumentValue(part, call.args, part.pipes)
  // For `$parts`, an object at a position may be a component, and no set of named arguments.
  if (call.values && part.position !== undefined && !part.either) value ??= call.args[part.position]
  if (value == null) return value
  if (part.intl) {
    try {
      return call.reader.formatIntl(call, value, part.intl)
    } catch {
      // A value that Intl refuses shows as it is, since a translator may have chosen the format.
    }
  }
  return part.raw && isNumeric(value) ? String(value) : value
}

function argumentsOf({ given }: Reference, args: Arguments): Arguments {
  const pairs = given?.map(([name, value]) => [
    name,
    typeof value === 'object' ? argumentValue(value, args) : value,
  ])
  return pairs ? [Object.fromEntries(pairs), ...args] : args
}
