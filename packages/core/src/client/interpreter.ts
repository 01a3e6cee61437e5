// Runs the code of a bundle. Every reader downloads every byte of this folder but for extras/.
import { intl } from '@t18n/locales/intl.js'
import {
  ATTRIBUTE,
  CHOICE,
  type Code,
  ELEMENT,
  type Instruction,
  REFERENCE,
  SEQUENCE,
  VALUE,
  VARIANTS,
} from '../bundle/code.js'
import type { Given } from '../filters/filter.js'
import { isBag } from '../messages/arguments.js'
import { escapeHtml } from '../messages/html.js'
import { runsScript } from '../messages/tags.js'
import { type ClientCall, missing } from './call.js'
import type { ClientPipe } from './types.js'
import { named, print, read, steps } from './values.js'

type Of<Kind> = Extract<Instruction, [Kind, ...unknown[]]>

export const mapValues = <Value>(
  object: object,
  change: (value: Value, name: string) => unknown,
): Given =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]))

const evaluate = (
  [, lookup, , pipes = [], runs = 0, keys]: Of<typeof VALUE>,
  call: ClientCall,
): Given => {
  const { args } = call
  // For `$parts`, an object at a position may be a component, and no set of named arguments.
  let value = lookup ? read(args, lookup, runs) : call.t(keys, ...args)
  if (call.mode === '$parts' && lookup && !lookup[0]) value ??= args[lookup[1]]
  if (value == null && +(value !== null) >= runs) return value
  for (const [name, argument] of pipes) {
    try {
      value = ((steps[name] ?? (call.options.pipes as Given)[name]) as ClientPipe)(
        value,
        argument,
        call,
      )
    } catch {
      // A step that cannot take its value is skipped.
    }
  }
  return value ?? ''
}

const choose = ([, lookup, forms, aliases, chooser]: Of<typeof CHOICE>, call: ClientCall): Code => {
  const { args } = call
  const value = read(args, lookup)
  let names =
    chooser && value === undefined ? args.filter((each) => typeof each === 'string') : [value]
  let wanted = 'other'
  if (Array.isArray(chooser)) {
    const count = Number(isBag(value) ? {} : value)
    if (value != null)
      wanted = intl('PluralRules', chooser[0], call.locale.tag).select(count - chooser[1])
    names = [
      named(args, 'ordinal') && 'ordinal',
      value == null ? 'uncounted' : `=${count}`,
      wanted,
      wanted === 'one' && count > 0 && count % 1 === 0 && 1,
    ]
  }
  for (const name of [...names, 'other'] as string[]) {
    const key = typeof name === 'object' ? null : (aliases[name] ?? name)
    if (key != null && Object.hasOwn(forms, key)) return forms[key] as Code
  }
  return missing(
    call,
    `${call.path}.[${wanted}]`,
    Array.isArray(chooser) ? 'plural' : 'translation',
    wanted,
  )
}

const writeText = (text: string, call: ClientCall): string =>
  call.mode === '$html' ? escapeHtml(text) : text

/**
 * A text, or for `$parts` perhaps parts, in arrays of any depth.
 *
 * @param isMarkup Whether its own text is HTML already.
 */
const run = (code: Code, call: ClientCall, isMarkup?: unknown): Given => {
  if (typeof code !== 'object') return isMarkup ? `${code}` : writeText(`${code}`, call)
  const { mode } = call
  const [kind, first, second, third, fourth] = code as Given[]
  if (kind === SEQUENCE) {
    let written: Given = ''
    for (const item of first) {
      const next = run(item, call, isMarkup)
      written = mode === '$parts' ? [written, next] : written + next
    }
    return written
  }
  if (kind === VALUE) {
    const value = evaluate(code as Of<typeof VALUE>, call)
    if (value == null) {
      return writeText(missing(call, second, 'placeholder', first[0] ?? `${first[1] + 1}`), call)
    }
    // Another message, or `safe` text, knows for itself whether it is HTML.
    if (mode && value[mode]?.call) return value[mode]()
    return mode === '$parts' && [value].flat().some(isBag)
      ? { value }
      : writeText(print(value, call), call)
  }
  if (kind === CHOICE) return run(choose(code as Of<typeof CHOICE>, call), call, isMarkup)
  if (kind === REFERENCE) return call.t.$get(first).$text(call.args, mode)
  if (kind === VARIANTS) {
    return mode === '$parts'
      ? run(second, call)
      : run(first, third ? { ...call, mode: '$html' } : call, third)
  }
  if (kind === ELEMENT) {
    const attributes = mapValues<Code>(third, (code) => run(code, { ...call, mode: undefined }))
    const element = { tag: first, attributes, children: write(second, call) }
    return Object.defineProperty(element, '$markup', { value: fourth })
  }
  if (kind === ATTRIBUTE) {
    const text = run(first, call, isMarkup)
    return second ? (runsScript(text) ? '#' : text) : text.replace(/["']/g, escapeHtml)
  }
  return call.options[first as 'advanced']?.(second, call)
}

/** A message's text, or for `$parts` its parts, with neighbouring texts joined. */
export const write = (code: Code, call: ClientCall): Given => {
  const written = run(code, call)
  if (call.mode !== '$parts') return written
  const parts: Given[] = []
  for (const part of [written].flat(Infinity)) {
    if (part)
      parts.push(
        typeof part === 'string' && typeof parts.at(-1) === 'string' ? parts.pop() + part : part,
      )
  }
  return parts
}
