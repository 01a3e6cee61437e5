// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are template literal types

import { pipes } from '@t18n/core/filters/extensions.js'
import { builtInPipes } from '@t18n/core/pipes/built-in.js'
import { quote } from '../model/id.js'
import type { Variable } from '../model/needs.js'

/** What the built-in pipes and the other kinds of work take, where that is not whatever can be printed. */
const PIPE_INPUT = new Map(
  Object.entries({
    number: 'Count | `${number}`',
    currency: 'Count | `${number}`',
    date: 'Date | number | string',
    datetime: 'Date | number | string',
    join: 'Iterable<Value>',
    list: 'Iterable<Value>',
    pluralize: 'Count | readonly unknown[]',
    yesno: 'unknown',
    empty_if_true: 'unknown',
    empty_if_false: 'unknown',
    default_if_none: 'Value | null | undefined',
    ':NumberFormat': 'Count | `${number}`',
    ':RelativeTimeFormat': 'Count',
    ':DateTimeFormat': 'Date | number',
    ':ListFormat': 'Iterable<Value>',
    ':plural': 'Count',
    ':select': 'unknown',
    ':currency': 'string',
  }),
)

function inputOf(pipe: string): string {
  if (pipes.has(pipe)) return 'unknown'
  return PIPE_INPUT.get(pipe) ?? (!pipe || Object.hasOwn(builtInPipes, pipe) ? 'Value' : 'unknown')
}

/** The type that suits every use of a variable. */
export function valueType(variable: Variable | undefined): string {
  const types = [...new Set(Array.from(variable?.uses ?? [], inputOf))]
  const narrow = types.filter((type) => type !== 'unknown' && !type.startsWith('Value'))
  if (narrow.includes('Count')) return 'Count'
  if (variable?.keys && !narrow.length) return choiceType(variable.keys)
  if (narrow.length > 1) return narrow.map((type) => `(${type})`).join(' & ')
  return narrow[0] ?? types.sort().find((type) => type.startsWith('Value')) ?? 'unknown'
}

export function isOptional({ uses, keys }: Variable): boolean {
  return uses.size === 1 && (uses.has('default_if_none') || !!keys?.has('undefined'))
}

/** The keys of a selector. Where there is an `other`, any value will do, and these are suggested. */
export function choiceType(keys: ReadonlySet<string>): string {
  const literals = [...keys].sort().flatMap((key) => {
    const isData = /^(true|false|null|undefined|0|-?[1-9]\d*)$/.test(key)
    return isData ? [quote(key), key] : quote(key)
  })
  return [...literals, ...(keys.has('other') ? ['Choice'] : [])].join(' | ') || 'Choice'
}

export function propertyName(key: string): string {
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(key) ? key : quote(key)
}

export interface Field {
  name: string
  type: string
  optional?: boolean
}

/** The object of named arguments. `user.name` is a field of `user`. */
export function objectType(fields: readonly Field[]): string {
  const groups = new Map<string, Field[]>()
  for (const field of fields) {
    const head = field.name.split('.', 1)[0] as string
    if (!groups.has(head)) groups.set(head, [])
    groups.get(head)?.push(field)
  }
  const members = [...groups.keys()].sort().map((head) => {
    const own = groups.get(head) as Field[]
    const inner = own.flatMap((field) =>
      field.name === head ? [] : { ...field, name: field.name.slice(head.length + 1) },
    )
    const mark = own.every(({ optional }) => optional) ? '?' : ''
    return `${propertyName(head)}${mark}: ${inner.length ? objectType(inner) : own[0]?.type}`
  })
  return `{ ${members.join('; ')} }`
}
