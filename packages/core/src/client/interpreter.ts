// Runs the code of a bundle. Every reader downloads every byte of this folder but for extras/.
import { intl } from '@t18n/locales/portable/localize.js'
import {
  ATTRIBUTE,
  CHOICE,
  type Code,
  ELEMENT,
  type Instruction,
  type Lookup,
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
  const { args, mode, options } = call
  // For `$parts`, an object at a position may be a component, and no set of named arguments.
  let value = lookup ? read(args, lookup, runs) : call.t(keys, ...args)
  if (mode === '$parts' && lookup && !lookup[0]) value ??= args[lookup[1]]
  if (value == null && +(value !== null) >= runs) return value
  for (const [name, argument] of pipes) {
    try {
      value = ((steps[name] ?? (options.pipes as Given)[name]) as ClientPipe)(value, argument, call)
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

/**
 * A message's text, or for `$parts` its parts.
 *
 * @param isMarkup Whether its own text is HTML already.
 */
export const write = (code: Code, call: ClientCall, isMarkup?: unknown): Given => {
  const { mode, args } = call
  const parts: Given[] = []

  const add = (part: Given): unknown => {
    if (Array.isArray(part)) return part.map(add)
    return (
      part &&
      parts.push(
        typeof part === 'string' && typeof parts.at(-1) === 'string' ? parts.pop() + part : part,
      )
    )
  }
  const addText = (text: string): unknown => add(mode === '$html' ? escapeHtml(text) : text)

  const addValue = (code: Of<typeof VALUE>): unknown => {
    const value = evaluate(code, call)
    if (value == null) {
      const [name, position] = code[1] as Lookup
      return addText(missing(call, code[2], 'placeholder', name ?? `${position + 1}`))
    }
    // Another message, or `safe` text, knows for itself whether it is HTML.
    if (mode && value[mode]?.call) return add(value[mode]())
    return mode === '$parts' && [value].flat().some(isBag)
      ? add({ value })
      : addText(print(value, call))
  }

  const addElement = ([, tag, children, given, value]: Of<typeof ELEMENT>): unknown => {
    const attributes = mapValues<Code>(given, (code) => write(code, { ...call, mode: undefined }))
    const element = { tag, attributes, children: write(children, call) }
    return add(Object.defineProperty(element, '$markup', { value }))
  }

  const addAttribute = (code: Code, isLink: unknown): unknown => {
    const text = write(code, call, isMarkup)
    return add(isLink ? (runsScript(text) ? '#' : text) : text.replace(/["']/g, escapeHtml))
  }

  const run = (code: Code): unknown => {
    if (typeof code !== 'object') return (isMarkup ? add : addText)(`${code}`)
    const [kind, first, second, third] = code as Given[]
    if (kind === SEQUENCE) return first.map(run)
    if (kind === VALUE) return addValue(code as Of<typeof VALUE>)
    if (kind === CHOICE) return run(choose(code as Of<typeof CHOICE>, call))
    if (kind === REFERENCE) return add(call.t.$get(first).$text(args, mode))
    if (kind === VARIANTS) {
      return mode === '$parts'
        ? run(second)
        : add(write(first, third ? { ...call, mode: '$html' } : call, third))
    }
    if (kind === ELEMENT) return addElement(code as Of<typeof ELEMENT>)
    if (kind === ATTRIBUTE) return addAttribute(first, second)
    return add(call.options[first as 'advanced']?.(second, call))
  }

  run(code)
  return mode === '$parts' ? parts : (parts[0] ?? '')
}
