import { SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import { type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Scalar } from 'yaml'
import { unquotedScalar } from '../scalar.js'

/** A scalar as either reader finds it: its text before any conversion, and how that was written. */
export type Spelled = Pick<Scalar.Parsed, 'source' | 'type' | 'tag'>

type Tagged = Pick<Spelled, 'tag'>

const NULL = /^(~|null|Null|NULL|)$/

/** YAML's own tags say how to read a node. All others are for filters. */
const STANDARD_TAGS = new Set(['', 'str', 'int', 'float', 'bool', 'null', 'map', 'seq', 'binary'])

export function tagName(node: Tagged): string | undefined {
  return node.tag?.replace(/^(tag:yaml\.org,2002:|!)/, '')
}

/** A key as it is spelled, except that Ruby's symbol `:name` is `name`. */
export function keyName(key: Spelled): string {
  const { source } = key
  return key.type === 'PLAIN' && source[0] === ':' ? source.replace(/^:([\w-]+)$/, '$1') : source
}

/**
 * A reader's strings are slices of the file, or ropes of single characters. A copy is quicker to
 * read, and lets the file's text be freed.
 */
export function detach(text: string): string {
  return JSON.parse(JSON.stringify(text))
}

export function scalarValue(node: Spelled): Tree {
  const source = detach(node.source)
  const tag = tagName(node)
  // Old versions of Ruby wrote all text outside ASCII this way.
  if (tag === 'binary') return Buffer.from(source, 'base64').toString()
  if (node.type !== 'PLAIN' || tag === 'str' || tag === '') return source
  return NULL.test(source) ? null : unquotedScalar(source)
}

/** Made on first use: in a literal, `\p` is looked up as the module loads. */
const SYMBOL = String.raw`^:(?:([\p{L}_][^\s:]*)|"([^"]+)"|'([^']+)')$`
let symbol: RegExp | undefined

/** `:other.key` or `:"other.key"`, with no quotes round it, is a symbol to Ruby and a link to Rails. */
export function linkOf({ type, tag, source }: Spelled): Typed | undefined {
  if (type !== 'PLAIN' || tag || source[0] !== ':') return
  symbol ??= new RegExp(SYMBOL, 'u')
  const [, ...names] = symbol.exec(source) ?? []
  return names.length ? new Typed(SYMBOL_TAG, names.join('')) : undefined
}

export function withTag(node: Tagged, value: Tree): Tree {
  const tag = tagName(node)
  return tag === undefined || value === null || STANDARD_TAGS.has(tag)
    ? value
    : new Typed(tag, value)
}
