// The extra `advanced`: the server's own renderer, for the messages that the client leaves to it.
import type { BundledTree } from '../../bundle/format.js'
import type { Call, MessageReader } from '../../messages/call.js'
import { withinLimits } from '../../messages/expansion.js'
import { type MessagePart, toParts } from '../../messages/parts.js'
import { render } from '../../messages/render.js'
import { chooseSpecialPlural } from '../../messages/special-plurals.js'
import { date, datetime } from '../../pipes/dates.js'
import { currency, number } from '../../pipes/numbers.js'
import type { BuiltInPipe } from '../../pipes/pipe.js'
import { lower, raw, upper } from '../../pipes/text.js'
import type { ClientCall, Key, Manner, Written } from '../call.js'
import { callOf, write } from '../interpreter.js'
import { find, rootOf } from '../key.js'
import { asHtml } from '../manners/html.js'
import { asParts } from '../manners/parts.js'
import { asText } from '../manners/text.js'
import { writeMiss } from '../misses.js'
import type { ClientExtra } from '../types.js'
import { formatting, messageLocale } from './reader.js'

/** The pipes that a bundle takes every client to have. */
const COMMON: Record<string, BuiltInPipe> = { upper, lower, raw, number, currency, date, datetime }

/** The parts of a message that was referred to, which wait among the call's values. */
class Expanded {
  constructor(readonly parts: MessagePart[]) {}
}

const mannerOf = ({ html }: Call): Manner => (html ? asHtml : asText)

/** What another message gives, in the manner of the call. */
function expand(call: Call<Key>, target: Key, args: readonly unknown[]): string {
  if (!call.values) return write(target, args, mannerOf(call)) as string
  const expanded = new Expanded(write(target, args, asParts) as MessagePart[])
  return `<\0=${call.values.push(expanded) - 1}>`
}

export const bundleReader: MessageReader<Key> = {
  ...formatting,
  refer: (call, { keys, name }, args) =>
    withinLimits(call.key, () => expand(call, find(rootOf(call.key), keys ?? name), args)),
  applyPipes(call, { pipes = [] }, start) {
    const { key, args } = call
    const given = key.reader.options.pipes ?? {}
    const config = { ...callOf(key, args, asText), path: key.path }
    return pipes.reduce((value, { name, argument }) => {
      try {
        if (Object.hasOwn(given, name)) return given[name]?.(value, argument, config)
        return Object.hasOwn(COMMON, name) ? COMMON[name]?.(value, argument, call) : value
      } catch {
        return value
      }
    }, start)
  },
  applyFilters: () => '',
  choosePlural: chooseSpecialPlural,
  askMissing: ({ key }, kind, name) => key.reader.parts.askMissing?.(key, kind, name),
  showMissing: (call, kind, form) => writeMiss(call.key, mannerOf(call), kind, form) as string,
}

/** Puts the parts of the messages that were referred to among those of the referring one. */
function flatten(parts: MessagePart[]): MessagePart[] {
  const flat: MessagePart[] = []
  for (const part of parts) {
    if (typeof part === 'object' && 'children' in part) part.children = flatten(part.children)
    const value = typeof part === 'object' && 'value' in part && part.value
    asParts.join(flat, value instanceof Expanded ? value.parts : [part])
  }
  return flat
}

export function renderTree(
  { message, entities }: BundledTree,
  { key, args, manner }: ClientCall,
  reader: MessageReader<Key>,
): Written {
  const values = manner.gives === 'parts' ? [] : undefined
  const html = manner.gives !== 'text'
  const text = render(message, { args, locale: messageLocale(key), key, reader, html, values })
  return values ? flatten(toParts(text, values, (entity) => entities[entity])) : text
}

/** Renders the rare kinds of message, such as a plural by a PO file's own rule. */
export const advanced: ClientExtra = (tree: BundledTree, call: ClientCall): Written =>
  renderTree(tree, call, bundleReader)
