import { isNumeric, named } from '../messages/arguments.js'
import type { BuiltInPipe } from './pipe.js'

function toNumber(value: unknown): number | bigint {
  const number = isNumeric(value) ? value : Number(String(value).trim() || Number.NaN)
  if (Number.isNaN(number)) throw new TypeError('the value is not a number.')
  return number
}

export function numberOptions(style: string | undefined): object {
  if (style === undefined) return {}
  if (style === 'percent') return { style }
  if (style === 'compact') return { notation: style }
  return { minimumFractionDigits: Number(style), maximumFractionDigits: Number(style) }
}

export const number: BuiltInPipe = (value, style, call) =>
  call.reader.localize(call, toNumber(value), undefined, numberOptions(style))

/** With no code of its own, it takes the call's `currency`. A decimal string loses no digit. */
export const currency: BuiltInPipe = (value, code, call) => {
  const amount =
    typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? value : toNumber(value)
  return call.reader.localize(call, amount, 'currency', {
    currency: code ?? named(call.args, 'currency'),
  })
}
