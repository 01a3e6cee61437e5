// What follows the comma in `{{price, currency(EUR)}}`.
import type { IntlFormat, Pipe, Variable } from '../../messages/tree.js'

interface Format {
  name: string
  /** The text in parentheses. */
  argument?: string
}

const KINDS = new Map<string, IntlFormat['kind']>([
  ['number', 'NumberFormat'],
  ['currency', 'NumberFormat'],
  ['datetime', 'DateTimeFormat'],
  ['relativetime', 'RelativeTimeFormat'],
  ['list', 'ListFormat'],
])

/** i18next leaves these two to the application, and nearly every one defines them so. */
const PIPES = new Map([
  ['uppercase', 'upper'],
  ['lowercase', 'lower'],
])

/** Commas divide the formats, except in parentheses. */
function readFormats(text: string): Format[] {
  const formats: Format[] = []
  for (const [, name = '', argument] of text.matchAll(/([^,(]+)(?:\(([^)]*)\)?)?/g)) {
    if (name.trim()) formats.push({ name: name.trim(), argument })
  }
  return formats
}

function optionValue(written: string): unknown {
  const text = written.replaceAll("'", '').trim()
  if (text === 'true' || text === 'false') return text === 'true'
  return /^-?\d+$/.test(text) ? Number(text) : text
}

/** `minimumFractionDigits: 2; style: 'unit'`. */
function readOptions(argument: string): Record<string, unknown> {
  const pairs = argument.split(';').flatMap((option) => {
    const [name = '', ...value] = option.split(':')
    return value.length ? [[name.trim(), optionValue(value.join(':'))]] : []
  })
  return Object.fromEntries(pairs)
}

function toIntl({ name, argument = '' }: Format): IntlFormat | undefined {
  const type = name.toLowerCase()
  const kind = KINDS.get(type)
  if (!kind) return
  const only = argument.includes(':') ? '' : argument.trim()
  const { range, ...options } = readOptions(argument)
  if (type === 'relativetime') return { kind, options, unit: String(range ?? (only || 'day')) }
  if (type !== 'currency') return { kind, options }
  const currency = options.currency ?? only
  // Without one, the pipe `currency` takes the call's.
  return currency ? { kind, options: { ...options, style: type, currency } } : undefined
}

function toPipe({ name, argument }: Format): Pipe {
  const pipe = PIPES.get(name.toLowerCase()) ?? name
  return argument ? { name: pipe, argument } : { name: pipe }
}

/** Each format as a pipe of its name, for the application to add if t18n has none. */
export function pipesOf(text: string): Pick<Variable, 'pipes'> {
  const pipes = readFormats(text).map(toPipe)
  return pipes.length ? { pipes } : {}
}

/** The same for a variable, whose first format may be one of `Intl`'s. */
export function formatsOf(text: string): Pick<Variable, 'intl' | 'pipes' | 'raw'> {
  const formats = readFormats(text)
  if (!formats[0]) return { raw: true }
  const intl = toIntl(formats[0])
  if (!intl) return { pipes: formats.map(toPipe) }
  return formats.length > 1 ? { intl, pipes: formats.slice(1).map(toPipe) } : { intl }
}
