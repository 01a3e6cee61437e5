// The fluent object over a bundle. Each node is a Proxy, which is the least code.
import { PROBED } from '../fluent/names.js'
import type { Path } from '../fluent/types.js'
import type { Arguments } from '../messages/arguments.js'
import { toParts } from '../messages/parts.js'
import type { Message, Select } from '../messages/tree.js'
import { type ClientKey, childOf, follow } from './keys.js'

/** Gives the text of a key, or of another message in that key's place. */
export type TextOf = (
  key: ClientKey,
  args: Arguments,
  html?: boolean,
  values?: unknown[],
  message?: Message,
) => string

const PLACEHOLDER = /(%%|%\d\b|%\{[\w.]+\}|\{\{[\w.]+\}\})/

/** The client has no parser, so a default takes plain placeholders alone. */
const parseDefault = (text: unknown): Message =>
  `${text ?? ''}`.split(PLACEHOLDER).map((source, index) => {
    const name = source.replace(/[%{}]/g, '')
    if (index % 2 === 0) return source
    const position = +name ? +name - 1 : undefined
    return name
      ? { type: 'variable', name, source, position, count: /^(1|count)$/.test(name) }
      : '%'
  })

const mapValues = <Value>(object: object, change: (value: Value, name: string) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]))

export function createFluent(
  root: ClientKey,
  textOf: TextOf,
  { locale, entities, escapes }: { locale: string; entities?: object; escapes?: boolean },
): object {
  const namesOf = (key: ClientKey): string[] => Object.keys(key.children ?? {})

  function mapMessages(key: ClientKey, convert: (key: ClientKey) => unknown): unknown {
    const { children, message } = key
    if (!children || message != null) return convert(key)
    const data = mapValues(children, (child, name) =>
      child === null ? child : mapMessages(childOf(key, name), convert),
    )
    return Array.isArray(children) ? Object.values(data) : data
  }

  function dataOf(key: ClientKey, args: Arguments, message = key.message): unknown {
    if (typeof message !== 'object' && typeof message !== 'string') return message
    const { forms, of } = message as Select
    if (!forms || args.length) return textOf(key, args, false, undefined, message as Message)
    const bare = forms[of?.name === 'context' ? 'other' : 'uncounted']
    return bare
      ? dataOf(key, args, bare)
      : mapValues<Message>(forms, (form) => dataOf(key, args, form))
  }

  function helpersOf(key: ClientKey): Record<string, unknown> {
    const toText = (): string => textOf(key, [])
    return {
      $translated: !!key.exists,
      $locale: key.exists && (key.locale ?? locale),
      $path: key.path,
      $keys: namesOf(key),
      $get: (path: Path) => nodeOf(follow(key, path)),
      $html: (...args: Arguments) => textOf(key, args, true),
      $parts(...args: Arguments) {
        const values: unknown[] = []
        return toParts(
          textOf(key, args, true, values),
          values,
          (entity) => entities?.[entity as never],
        )
      },
      $data: (...args: Arguments) => mapMessages(key, (each) => dataOf(each, args)),
      $or: (text: unknown, ...args: Arguments) =>
        key.message == null
          ? textOf(key, args, escapes, undefined, parseDefault(text))
          : textOf(key, args),
      toString: toText,
      valueOf: toText,
      toJSON: () => mapMessages(key, (each) => textOf(each, [])),
    }
  }

  function createNode(key: ClientKey): object {
    const { children, message } = key
    const isList = Array.isArray(children)
    let target: object = (...args: Arguments) => textOf(key, args)
    if (key === root) target = (path: Path, ...args: Arguments) => textOf(follow(key, path), args)
    else if (isList) target = children.map((_, index) => nodeOf(childOf(key, `${index}`)))
    else if (children && message == null) target = {}
    const has = (_: object, name: string): boolean => !!childOf(key, name).exists
    const get = (_: object, name: string): unknown => {
      if (typeof name === 'symbol' || (isList && name in target)) return target[name as never]
      const child = key.known?.[name]
      if (child?.node && name[0] !== '$') return child.node
      if (/^(\$|(then|toString|toJSON|valueOf)$)/.test(name)) return helpersOf(key)[name]
      if (!has(_, name)) {
        if (PROBED.test(name)) return
        if (/^(call|apply|bind)$/.test(name) && name in target) return target[name as never]
      }
      return nodeOf(childOf(key, name))
    }
    const getOwnPropertyDescriptor = (_: object, name: string) =>
      has(_, name) ? { value: get(_, name), enumerable: true, configurable: true } : undefined
    const ownKeys = () => namesOf(key)
    return new Proxy(target, isList ? { get } : { get, has, ownKeys, getOwnPropertyDescriptor })
  }

  function nodeOf(key: ClientKey): object {
    key.node ??= createNode(key)
    return key.node
  }

  return nodeOf(root)
}
