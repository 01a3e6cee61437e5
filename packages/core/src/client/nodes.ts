// The fluent object over a bundle. Each node is a Proxy, which is the least code.
import { CHOICE, type Code, SEQUENCE, VALUE } from '../bundle/code.js'
import type { Bundled, BundledBranch } from '../bundle/format.js'
import type { Given } from '../filters/filter.js'
import type { Path } from '../fluent/types.js'
import type { Arguments } from '../messages/arguments.js'
import { type ClientCall, type MessageLocale, type Mode, missing } from './call.js'
import { mapValues, write } from './interpreter.js'
import { named } from './values.js'

/** What the nodes of one bundle have in common. */
export interface Shared extends Pick<ClientCall, 't' | 'bundle' | 'options'> {
  locales: Record<string, MessageLocale>
}

/** A shorter spelling of the names that libraries probe: see ../fluent/names.ts. */
const PROBED = /^(__|@@|_isMock|(pipe|nodeType|asymmetricMatch)$)/

/** The client has no parser, so the text of `$or` takes plain placeholders alone. */
const parseDefault = (text: unknown): Code => [
  SEQUENCE,
  `${text ?? ''}`.split(/(%%|%\d\b|%\{[\w.]+\})/).map((source, index) => {
    const name = source.replace(/[%{}]/g, '')
    if (index % 2 === 0) return source
    return name
      ? ([
          VALUE,
          [+name ? null : name, +name - 1, /^(1|count)$/.test(name)],
          source,
        ] as unknown as Code)
      : '%'
  }),
]

/** @param found The start of the path that exists, with a dot after it. */
export const createNode = (
  shared: Shared,
  bundled: Bundled | undefined,
  path: string,
  found: string,
): Given => {
  const { bundle } = shared
  const [message, own, children] = (
    Array.isArray(bundled)
      ? bundled
      : typeof bundled === 'object'
        ? [null, null, bundled]
        : [bundled]
  ) as [Code?, string?, BundledBranch?]
  const code = own ?? bundle.locale
  const exists = bundled != null
  const isBranch = exists && message == null
  const isList = Array.isArray(children)
  const start = path && `${path}.`
  const known = new Map<string, Given>()
  const names = (): string[] => Object.keys(children ?? {})
  const has = (name: string): boolean => Object.hasOwn(children ?? {}, name)

  const child = (name: string): Given => {
    if (!known.has(name) && has(name))
      known.set(name, createNode(shared, (children as Given)[name], start + name, start))
    return known.get(name) ?? createNode(shared, null, start + name, exists ? start : found)
  }

  const $get = (path: Path): Given => {
    if (Array.isArray(path)) return path.reduce((parent, name) => parent.$get(`${name}`), node)
    // A key may have dots of its own, so each dot is tried in turn.
    const text = `${path}`
    let best = child(text)
    for (let dot = 0; !known.has(text) && dot < 500 && dot < text.length; dot++) {
      if (text[dot] === '.' && has(text.slice(0, dot)))
        best = child(text.slice(0, dot)).$get(text.slice(dot + 1))
      if (best.$translated) known.set(text, best)
    }
    return best
  }

  const textOf = (args: Arguments, mode?: Mode, given = message): Given => {
    if (typeof given === 'string' && !mode) return given
    const call = { ...shared, args, locale: shared.locales[code] as MessageLocale, path, mode }
    if (given != null) return write(given, call)
    // i18next finds `status_open` by a context even where there is no `status`.
    const variant = shared.t.$get(`${path}_${named(args, 'context')}`)
    if (variant.$translated) return variant.$text(args, mode)
    return textOf(
      args,
      mode ?? bundle.escapes,
      missing(call, `${found}[${path.slice(found.length)}]`, 'translation'),
    )
  }

  const mapChildren = (helper: string, args: Arguments): unknown => {
    const data = mapValues(children as object, (value, name) =>
      value === null ? value : child(name)[helper](...args),
    )
    return isList ? Object.values(data) : data
  }

  /** With no arguments to choose by, the data of a choice is its forms. */
  const dataOf = (given: Given, args: Arguments): unknown => {
    if (typeof given !== 'object') return given
    if (given[0] !== CHOICE || args.length) return textOf(args, undefined, given)
    const bare = given[2][given[1][0] === 'context' ? 'other' : 'uncounted']
    return bare ? dataOf(bare, args) : mapValues(given[2], (form) => dataOf(form, args))
  }

  const helpers: Record<string, unknown> = {
    $translated: exists,
    $locale: exists ? code : undefined,
    $path: path,
    get $keys() {
      return names()
    },
    $get,
    $text: textOf,
    $html: (...args: Arguments) => textOf(args, '$html'),
    $parts: (...args: Arguments) => textOf(args, '$parts'),
    $data: (...args: Arguments) =>
      isBranch ? mapChildren('$data', args) : dataOf(message ?? undefined, args),
    $or: (text: unknown, ...args: Arguments) =>
      message == null ? textOf(args, bundle.escapes, parseDefault(text)) : textOf(args),
    toString: () => textOf([]),
    toJSON: () => (isBranch ? mapChildren('toJSON', []) : textOf([])),
  }

  let target: Given = (...args: Arguments) => textOf(args)
  if (isBranch) target = isList ? names().map(child) : {}
  if (!shared.t) target = (path: Path, ...args: Arguments) => $get(path).$text(args)

  const get = (_: unknown, name: string): unknown => {
    if (typeof name !== 'string' || (isList && name in target)) return target[name]
    if (name[0] === '$' || /^(then|toString|toJSON|valueOf)$/.test(name)) return helpers[name]
    if (has(name)) return child(name)
    if (/^(call|apply|bind)$/.test(name) && name in target) return target[name]
    return PROBED.test(name) ? undefined : child(name)
  }
  const node = new Proxy(
    target,
    isList
      ? { get }
      : {
          get,
          has: (_, name: string) => has(name),
          ownKeys: names,
          getOwnPropertyDescriptor: (_, name: string) =>
            has(name) ? { value: child(name), enumerable: true, configurable: true } : undefined,
        },
  )
  return node
}
