// Most messages are plain variables and choices in plain text, given strings and numbers. These
// classes do only that, at about the cost of a template literal. For any other call they give
// undefined, and `render` takes over.
import { inOnePiece } from '../strings.js'
import type { Arguments } from './arguments.js'
import type { MessageLocale } from './call.js'
import type { Argument, Message, Part, Plural, Select, Variable } from './tree.js'
import { sequence } from './walk.js'

/** Writes a number for the reader. */
export interface Numbers {
  localize(value: number): string
}

export interface Filler {
  fill(args: Arguments, numbers: Numbers): string | undefined
}

/** The text itself, for a message that is nothing else. */
export type Shortcut = string | Filler

/** How a variable shows a number. ICU's `#` equals the locale's text for natural numbers. */
type NumberStyle = 'localized' | 'raw' | 'natural'

/** A position, or a name. */
type Address = number | string

const addressOf = ({ name, position, either }: Argument): Address =>
  position === undefined || either ? asPropertyName(name) : position

/** The engine's one copy of a name, by which it finds a property soonest. */
const asPropertyName = (name: string): string => Object.keys({ [name]: 0 })[0] as string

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

// There is one of these for each message in use, so they hold on to nothing of the tree.

class OneVariable implements Filler {
  constructor(
    private readonly before: string,
    private readonly address: Address,
    private readonly isCount: boolean,
    private readonly style: NumberStyle,
    private readonly after: string,
  ) {}

  fill(args: Arguments, numbers: Numbers): string | undefined {
    const text = show(read(args, this.address, this.isCount), this.style, numbers)
    return text === undefined ? text : this.before + text + this.after
  }
}

class Joined implements Filler {
  constructor(
    private readonly left: Shortcut,
    private readonly right: Shortcut,
  ) {}

  fill(args: Arguments, numbers: Numbers): string | undefined {
    const start = run(this.left, args, numbers)
    const end = run(this.right, args, numbers)
    return start === undefined || end === undefined ? undefined : start + end
  }
}

class ByCount implements Filler {
  private readonly address: string
  private readonly takesCount: boolean
  /** vue-i18n's other name for the count. */
  private readonly takesN: boolean
  private readonly type: 'cardinal' | 'ordinal'
  /** French has 0 under `one`, which the form `1` must not serve. */
  private readonly least: number
  private readonly hasOrdinalForm: boolean
  private readonly byCategory: Record<string, Shortcut | undefined>
  private readonly exact?: Map<number, Shortcut>

  constructor(
    part: Plural,
    forms: Map<string, Shortcut>,
    private readonly locale: MessageLocale,
  ) {
    this.address = asPropertyName(part.of?.name ?? 'count')
    this.takesCount = !part.of || !!part.of.count
    this.takesN = !!part.namedFirst
    this.type = part.ordinal ? 'ordinal' : 'cardinal'
    this.least = forms.has('1') ? 1 : 0
    this.hasOrdinalForm = forms.has('ordinal')
    this.byCategory = { one: forms.get('1'), few: undefined, many: undefined, other: undefined }
    for (const [key, form] of forms) {
      const number = Number(key.slice(1))
      if (key[0] !== '=') this.byCategory[key] = form
      else if (key === `=${number}`) this.exact = (this.exact ?? new Map()).set(number, form)
    }
  }

  fill(args: Arguments, numbers: Numbers): string | undefined {
    if (args.length !== 1) return
    const count =
      read(args, this.address, this.takesCount) ?? (this.takesN && read(args, 'n', false))
    if (typeof count !== 'number' || (this.hasOrdinalForm && read(args, 'ordinal', false))) return
    let form = this.exact?.get(count)
    if (form === undefined && count >= this.least && Number.isInteger(count)) {
      form = this.byCategory[this.locale.pluralize(count, this.type)] ?? this.byCategory.other
    }
    return run(form, args, numbers)
  }
}

class ByName implements Filler {
  constructor(
    private readonly address: Address,
    private readonly forms: Map<string, Shortcut>,
  ) {}

  fill(args: Arguments, numbers: Numbers): string | undefined {
    const name = read(args, this.address, false)
    if (typeof name !== 'string') return
    return run(this.forms.get(name) ?? this.forms.get('other'), args, numbers)
  }
}

export function run(
  shortcut: Shortcut | undefined,
  args: Arguments,
  numbers: Numbers,
): string | undefined {
  return typeof shortcut === 'object' ? shortcut.fill(args, numbers) : shortcut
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

function compileChoice(part: Plural | Select, locale: MessageLocale): Filler | undefined {
  if (part.type === 'plural' && (part.offset || part.rule || part.rounded)) return
  const forms = compileForms(part, locale)
  if (!forms) return
  return part.type === 'plural'
    ? new ByCount(part, forms, locale)
    : new ByName(addressOf(part.of), forms)
}

/** A part with the texts on either side of it. */
function compilePart(
  before: string,
  part: Part,
  after: string,
  locale: MessageLocale,
): Filler | undefined {
  if (part.type === 'variable') {
    const style = styleOf(part)
    return style && new OneVariable(before, addressOf(part), !!part.count, style, after)
  }
  let filler = 'forms' in part ? compileChoice(part, locale) : undefined
  if (filler && before) filler = new Joined(before, filler)
  if (filler && after) filler = new Joined(filler, after)
  return filler
}

/** A plain call shows an element as it was written. */
function flatten(message: Message): Message[] {
  if (Array.isArray(message)) return message.flatMap(flatten)
  if (typeof message === 'string') return [message]
  if (message.type === 'rich') return flatten(message.children)
  if (message.type !== 'element') return [message]
  const { tag, children, source = `<${tag}/>` } = message
  return children === undefined ? [source] : [`<${tag}>`, ...flatten(children), `</${tag}>`]
}

/** Longer messages are rare, and their fillers would nest too deep. */
const MAX_PARTS = 40

/** The shortcut of a message, if it can have one. */
export function compileShortcut(message: Message, locale: MessageLocale): Shortcut | undefined {
  const flat = typeof message === 'string' ? message : sequence(flatten(message))
  if (typeof flat === 'string') return inOnePiece(flat)
  const items = [flat].flat()
  if (items.length > MAX_PARTS) return
  const takeText = (): string =>
    typeof items[0] === 'string' ? inOnePiece(items.shift() as string) : ''
  let result: Shortcut | undefined
  while (items.length) {
    const filler = compilePart(takeText(), items.shift() as Part, takeText(), locale)
    if (!filler) return
    result = result ? new Joined(result, filler) : filler
  }
  return result
}
