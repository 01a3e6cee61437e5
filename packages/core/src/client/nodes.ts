// The fluent object over a bundle. Each node is a Proxy, which is the least code.
import { CHOICE, type Code, SEQUENCE, VALUE } from '../bundle/code.js'
import type { Bundle, Bundled, BundledBranch } from '../bundle/format.js'
import type { Given } from '../filters/filter.js'
import type { Path } from '../fluent/types.js'
import { type Arguments, isBag } from '../messages/arguments.js'
import { type MessageLocale, type Mode, missing } from './call.js'
import { mapValues, write } from './interpreter.js'
import type { ClientOptions } from './types.js'
import { named } from './values.js'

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

/** The `t` of a bundle. */
export const createRoot = (
  bundle: Bundle,
  options: ClientOptions,
  locales: Record<string, MessageLocale>,
): Given => {
  let t: Given

  /** @param found The start of the path that exists, with a dot after it. */
  const createNode = (bundled: Bundled | undefined, path: string, found: string): Given => {
    const [message, own, children = {}] = (
      isBag(bundled) ? [null, null, bundled] : [bundled].flat()
    ) as [Code?, string?, BundledBranch?]
    const code = own ?? bundle.locale
    const exists = bundled != null
    const isBranch = exists && message == null
    const isList = Array.isArray(children)
    const start = path && `${path}.`
    const known = Object.create(null)
    // Those of them that have been read as properties, which no helper hides.
    const members = Object.create(null)
    const names = (): string[] => Object.keys(children)
    const has = (name: string): boolean => Object.hasOwn(children, name)

    const child = (name: string): Given => {
      if (has(name)) known[name] ??= createNode((children as Given)[name], start + name, start)
      return known[name] ?? createNode(null, start + name, exists ? start : found)
    }

    const $get = (path: Path): Given => {
      if (Array.isArray(path)) return path.reduce((parent, name) => parent.$get(`${name}`), node)
      // A key may have dots of its own, so each dot is tried in turn.
      const text = `${path}`
      if (known[text]) return known[text]
      let best = child(text)
      for (let dot = 0; !known[text] && dot < 500 && dot < text.length; dot++) {
        if (text[dot] === '.' && has(text.slice(0, dot)))
          best = child(text.slice(0, dot)).$get(text.slice(dot + 1))
        if (best.$translated) known[text] = best
      }
      return best
    }

    const textOf = (args: Arguments, mode?: Mode, given = message): Given => {
      if (typeof given === 'string' && !mode) return given
      // Spelled out, since a spread would take longer than all the rest of a call.
      const call = { t, bundle, options, args, locale: locales[code] as MessageLocale, path, mode }
      if (given != null) return write(given, call)
      // i18next finds `status_open` by a context even where there is no `status`.
      const variant = args.length && t.$get(`${path}_${named(args, 'context')}`)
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

    // The root is made first, and takes a path.
    const target: Given = t
      ? isBranch
        ? isList
          ? names().map(child)
          : {}
        : (...args: Arguments) => textOf(args)
      : (path: Path, ...args: Arguments) => $get(path).$text(args)

    const get = (_: unknown, name: string): unknown => {
      if (members[name]) return members[name]
      if (typeof name !== 'string' || (isList && name in target)) return target[name]
      if (name[0] === '$' || /^(then|toString|toJSON|valueOf)$/.test(name)) {
        return name === '$keys' ? names() : helpers[name]
      }
      if (has(name)) members[name] = child(name)
      else if (/^(call|apply|bind)$/.test(name) && name in target) return target[name]
      return PROBED.test(name) ? members[name] : child(name)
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

  t = createNode(bundle.messages, '', '')
  return t
}
