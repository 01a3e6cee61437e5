// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are template literal types

import { pipes } from '@t18n/core/messages/extensions.js'
import { builtInPipes } from '@t18n/core/messages/pipes.js'
import { quote } from '../model/id.js'
import type { Variable } from '../model/needs.js'

/** What the built-in pipes take, where that is not whatever can be printed. */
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
  }),
)

function inputOf(pipe: string): string {
  const isOwn = pipes.has(pipe) || (pipe !== '' && !Object.hasOwn(builtInPipes, pipe))
  return isOwn ? 'unknown' : (PIPE_INPUT.get(pipe) ?? 'Value')
}

/** The type that suits every use of a variable. */
export function valueType(variable: Variable | undefined): string {
  const types = [...new Set(Array.from(variable?.pipes ?? [], inputOf))]
  const narrow = types.filter((type) => type !== 'unknown' && !type.startsWith('Value'))
  if (narrow.length > 1) return narrow.map((type) => `(${type})`).join(' & ')
  return narrow[0] ?? types.sort().find((type) => type.startsWith('Value')) ?? 'unknown'
}

export function isOptional({ pipes }: Variable): boolean {
  return pipes.size === 1 && pipes.has('default_if_none')
}

/** The keys of a selector. Where there is an `other`, any value will do, and these are suggested. */
export function choiceType(keys: ReadonlySet<string>): string {
  const literals = [...keys].sort().flatMap((key) => {
    const isData = /^(true|false|0|-?[1-9]\d*)$/.test(key)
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
  const heads = [...new Set(fields.map(({ name }) => name.split('.')[0] as string))].sort()
  const members = heads.map((head) => {
    const own = fields.filter(({ name }) => name === head || name.startsWith(`${head}.`))
    const inner = own.flatMap((field) =>
      field.name === head ? [] : { ...field, name: field.name.slice(head.length + 1) },
    )
    const mark = own.every(({ optional }) => optional) ? '?' : ''
    return `${propertyName(head)}${mark}: ${inner.length ? objectType(inner) : own[0]?.type}`
  })
  return `{ ${members.join('; ')} }`
}
