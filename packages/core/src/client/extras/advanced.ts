// The extra `advanced`: the server's own renderer, for the messages that the client leaves to it.
import { fail } from '@t18n/locales/fail.js'
import { intl } from '@t18n/locales/intl.js'
import type { BundledTree } from '../../bundle/format.js'
import type { Call, MessageLocale, MessageReader } from '../../messages/call.js'
import { toParts } from '../../messages/parts.js'
import { render } from '../../messages/render.js'
import { chooseSpecialPlural } from '../../messages/special-plurals.js'
import { date, datetime } from '../../pipes/dates.js'
import { currency, number } from '../../pipes/numbers.js'
import type { BuiltInPipe } from '../../pipes/pipe.js'
import { lower, raw, upper } from '../../pipes/text.js'
import { type ClientCall, missing } from '../call.js'
import { formatting } from './reader.js'

/** The pipes that a bundle takes every client to have. */
const COMMON: Record<string, BuiltInPipe> = { upper, lower, raw, number, currency, date, datetime }

const MAX_DEPTH = 100
const MAX_EXPANSIONS = 10_000
let depth = 0
let expansions = 0

/** What another message gives, in the manner of the call. Its parts go in as they are. */
function expand(call: Call<ClientCall>, path: string | string[], args: readonly unknown[]): string {
  const target = call.key.t.$get(path)
  if (!call.values) return target.$text(args, call.html ? '$html' : undefined)
  return `<\0=${call.values.push(new Expanded(target.$text(args, '$parts'))) - 1}>`
}

class Expanded {
  constructor(readonly parts: unknown[]) {}
}

export const bundleReader: MessageReader<ClientCall> = {
  ...formatting,
  refer(call, { keys, name }, args) {
    if (!depth) expansions = 0
    if (depth >= MAX_DEPTH)
      fail('REFERENCE_CYCLE', `References from "${call.key.path}" go in a circle.`)
    if (++expansions > MAX_EXPANSIONS)
      fail('REFERENCE_LIMIT', `References from "${call.key.path}" expand too far.`)
    depth++
    try {
      return expand(call, keys ?? name, args)
    } finally {
      depth--
    }
  },
  applyPipes(call, { pipes = [] }, start) {
    const { options } = call.key
    return pipes.reduce((value, { name, argument }) => {
      try {
        const given = options.pipes && Object.hasOwn(options.pipes, name) && options.pipes[name]
        if (given) return given(value, argument, { ...call.key, args: call.args })
        return Object.hasOwn(COMMON, name) ? COMMON[name]?.(value, argument, call) : value
      } catch {
        return value
      }
    }, start)
  },
  applyFilters: () => '',
  choosePlural: chooseSpecialPlural,
  askMissing: ({ key }, kind, name) => missing(key, undefined as never, kind, name),
  showMissing(call, kind, form) {
    const { path } = call.key
    const last = path.lastIndexOf('.') + 1
    const mark =
      form === undefined ? `${path.slice(0, last)}[${path.slice(last)}]` : `${path}.[${form}]`
    return render(missing(call.key, mark, kind, form), call)
  },
}

function localeOf({ locale, options }: ClientCall): MessageLocale {
  const { code, language, tag } = locale
  const pluralize: MessageLocale['pluralize'] = (count, type) =>
    intl('PluralRules', { type, maximumFractionDigits: 20 }, tag).select(Number(count))
  return options.formats?.(code) ?? { code, language, pluralize }
}

/** Puts the parts of the messages that were referred to among those of the referring one. */
function flatten(parts: unknown[]): unknown[] {
  const flat: unknown[] = []
  for (const part of parts as { value?: unknown; children?: unknown[] }[]) {
    if (part.children) part.children = flatten(part.children)
    for (const item of part.value instanceof Expanded ? part.value.parts : [part]) {
      const joins = typeof item === 'string' && typeof flat.at(-1) === 'string'
      flat.push(joins ? flat.pop() + item : item)
    }
  }
  return flat
}

export function renderTree(
  { message, entities }: BundledTree,
  key: ClientCall,
  reader: MessageReader<ClientCall>,
): unknown {
  const values = key.mode === '$parts' ? [] : undefined
  const text = render(message, {
    args: key.args,
    locale: localeOf(key),
    key,
    reader,
    html: !!key.mode,
    values,
  })
  return values ? flatten(toParts(text, values, (entity) => entities[entity])) : text
}

/** Renders the rare kinds of message, such as a plural by a PO file's own rule. */
export const advanced = (tree: BundledTree, call: ClientCall): unknown =>
  renderTree(tree, call, bundleReader)
