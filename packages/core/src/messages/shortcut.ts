// Most messages are plain variables and choices in plain text, given strings and numbers. These
// closures do only that, at about the cost of a template literal. For any other call they give
// undefined, and `render` takes over.
import type { Arguments } from './arguments.js'
import type { MessageLocale } from './call.js'
import type { Argument, Message, Plural, Select, Variable } from './tree.js'
import { sequence } from './walk.js'

/** Writes a number for the reader. */
export interface Numbers {
  localize(value: number): string
}

type Fill = (args: Arguments, numbers: Numbers) => string | undefined

/** The text itself, for a message that is nothing else. */
export type Shortcut = string | Fill

/** How a variable shows a number. ICU's `#` equals the locale's text for natural numbers. */
type NumberStyle = 'localized' | 'raw' | 'natural'

/** A position, or a name. */
type Address = number | string

const addressOf = ({ name, position, either }: Argument): Address =>
  position === undefined || either ? name : position

function read(args: Arguments, address: Address, isCount: boolean): unknown {
  if (typeof address === 'number') return args[address]
  const first = args[0]
  if (typeof first === 'object') return (first as Record<string, unknown> | null)?.[address]
  return isCount && args.length === 1 && typeof first === 'number' ? first : undefined
}

function show(value: unknown, style: NumberStyle, numbers: Numbers): string | undefined {
  if (typeof value === 'string') return style === 'natural' ? undefined : value
  if (typeof value !== 'number') return
  if (style === 'raw') return String(value)
  const isNatural = Number.isSafeInteger(value) && !Object.is(value, -0) && value >= 0
  return style === 'localized' || isNatural ? numbers.localize(value) : undefined
}

function styleOf({ raw, intl, pipes, isolate }: Variable): NumberStyle | undefined {
  if (pipes || isolate) return
  if (!intl) return raw ? 'raw' : 'localized'
  const { kind, options = {}, offset, scale } = intl
  const isPlain = kind === 'NumberFormat' && !offset && !scale && !Object.keys(options).length
  return isPlain ? 'natural' : undefined
}

// Each closure is made by a function of its own, so that it holds on to nothing of the tree.

function variable(
  before: string,
  address: Address,
  isCount: boolean,
  style: NumberStyle,
  after: string,
): Fill {
  return (args, numbers) => {
    const text = show(read(args, address, isCount), style, numbers)
    return text === undefined ? text : before + text + after
  }
}

function joined(left: Shortcut, right: Shortcut): Fill {
  return (args, numbers) => {
    const start = run(left, args, numbers)
    const end = run(right, args, numbers)
    return start === undefined || end === undefined ? undefined : start + end
  }
}

function plural(
  address: string,
  takesCount: boolean,
  exact: Map<number, Shortcut> | undefined,
  byCategory: Record<string, Shortcut | undefined>,
  locale: MessageLocale,
  type: 'cardinal' | 'ordinal',
): Fill {
  return (args, numbers) => {
    const count = args.length === 1 ? read(args, address, takesCount) : undefined
    if (typeof count !== 'number') return
    let form = exact?.get(count)
    if (form === undefined && count > 0 && Number.isInteger(count)) {
      form = byCategory[locale.pluralize(count, type)] ?? byCategory.other
    }
    return run(form, args, numbers)
  }
}

function select(address: Address, forms: Map<string, Shortcut>): Fill {
  return (args, numbers) => {
    const name = read(args, address, false)
    if (typeof name === 'string') return run(forms.get(name) ?? forms.get('other'), args, numbers)
  }
}

export function run(
  shortcut: Shortcut | undefined,
  args: Arguments,
  numbers: Numbers,
): string | undefined {
  return typeof shortcut === 'function' ? shortcut(args, numbers) : shortcut
}

function compileForms(
  { forms, aliases = {} }: Plural | Select,
  locale: MessageLocale,
): Map<string, Shortcut> | undefined {
  const compiled = new Map<string, Shortcut>()
  for (const [key, form] of Object.entries(forms)) {
    const shortcut = compileShortcut(form, locale)
    if (shortcut === undefined) return
    compiled.set(key, shortcut)
  }
  for (const [name, key] of Object.entries(aliases))
    compiled.set(name, compiled.get(key) as Shortcut)
  return compiled
}

function compilePlural(part: Plural, locale: MessageLocale): Fill | undefined {
  if (part.offset || part.rule || part.rounded) return
  const forms = compileForms(part, locale)
  if (!forms) return
  let exact: Map<number, Shortcut> | undefined
  const byCategory: Record<string, Shortcut | undefined> = { one: forms.get('1') }
  for (const [key, form] of forms) {
    if (key[0] !== '=') byCategory[key] = form
    else if (key === `=${Number(key.slice(1))}`)
      exact = (exact ?? new Map()).set(Number(key.slice(1)), form)
  }
  const { name = 'count', count = !part.of } = part.of ?? {}
  const fill = plural(name, count, exact, byCategory, locale, part.ordinal ? 'ordinal' : 'cardinal')
  return forms.has('ordinal') ? unlessOrdinal(fill) : fill
}

function unlessOrdinal(fill: Fill): Fill {
  return (args, numbers) => (read(args, 'ordinal', false) ? undefined : fill(args, numbers))
}

/** A plain call shows an element as it was written. */
function flatten(message: Message): Message[] {
  if (Array.isArray(message)) return message.flatMap(flatten)
  if (typeof message === 'string' || message.type !== 'element') return [message]
  const { tag, children, source = `<${tag}/>` } = message
  return children === undefined ? [source] : [`<${tag}>`, ...flatten(children), `</${tag}>`]
}

/** Longer messages are rare, and their closures would nest too deep. */
const MAX_PARTS = 40

/** The shortcut of a message, if it can have one. */
export function compileShortcut(message: Message, locale: MessageLocale): Shortcut | undefined {
  const flat = typeof message === 'string' ? message : sequence(flatten(message))
  if (typeof flat === 'string') return flat
  const items = [flat].flat()
  if (items.length > MAX_PARTS) return
  const takeText = (): string => (typeof items[0] === 'string' ? (items.shift() as string) : '')
  let result: Shortcut | undefined
  while (items.length) {
    const before = takeText()
    const part = items.shift() as Exclude<Message, string | Message[]>
    const after = takeText()
    let fill: Fill | undefined
    if (part.type === 'variable') {
      const style = styleOf(part)
      fill = style && variable(before, addressOf(part), !!part.count, style, after)
    } else {
      if (part.type === 'plural') fill = compilePlural(part, locale)
      const forms = part.type === 'select' && compileForms(part, locale)
      if (forms) fill = select(addressOf(part.of), forms)
      if (fill && before) fill = joined(before, fill)
      if (fill && after) fill = joined(fill, after)
    }
    if (!fill) return
    result = result ? joined(result, fill) : fill
  }
  return result
}
