import { SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import { type Tree, Typed } from '@t18n/core/source/tree.js'
import type { ParsedNode, Scalar } from 'yaml'
import { unquotedScalar } from '../scalar.js'

const NULL = /^(~|null|Null|NULL|)$/

/** YAML's own tags say how to read a node. All others are for filters. */
const STANDARD_TAGS = new Set(['', 'str', 'int', 'float', 'bool', 'null', 'map', 'seq', 'binary'])

export function tagName(node: ParsedNode): string | undefined {
  return node.tag?.replace(/^(tag:yaml\.org,2002:|!)/, '')
}

/** A key as it is spelled, except that Ruby's symbol `:name` is `name`. */
export function keyName(key: Scalar.Parsed): string {
  const { source } = key
  return key.type === 'PLAIN' && source[0] === ':' ? source.replace(/^:([\w-]+)$/, '$1') : source
}

export function scalarValue(node: Scalar.Parsed): Tree {
  const { source } = node
  const tag = tagName(node)
  // Old versions of Ruby wrote all text outside ASCII this way.
  if (tag === 'binary') return Buffer.from(source, 'base64').toString()
  if (node.type !== 'PLAIN' || tag === 'str' || tag === '') return source
  return NULL.test(source) ? null : unquotedScalar(source)
}

/** `:other.key` or `:"other.key"`, with no quotes round it, is a symbol to Ruby and a link to Rails. */
export function linkOf({ type, tag, source }: Scalar.Parsed): Typed | undefined {
  if (type !== 'PLAIN' || tag || source[0] !== ':') return
  const [, ...names] = /^:(?:([\p{L}_][^\s:]*)|"([^"]+)"|'([^']+)')$/u.exec(source) ?? []
  return names.length ? new Typed(SYMBOL_TAG, names.join('')) : undefined
}

export function withTag(node: ParsedNode, value: Tree): Tree {
  const tag = tagName(node)
  return tag === undefined || value === null || STANDARD_TAGS.has(tag)
    ? value
    : new Typed(tag, value)
}
