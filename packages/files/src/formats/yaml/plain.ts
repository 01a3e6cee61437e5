// Reads the YAML that catalogs are usually written in, many times sooner than `yaml` can be loaded
// and run: block mappings, lists of texts, tags and comments. It reports nothing. A file that has
// anything else, or anything to report, goes to `yaml` whole, and a property test holds the two equal.
import { emptyMapping, type Tree } from '@t18n/core/source/tree.js'
import { MAX_TEXT_LENGTH, MAX_YAML_TOKENS } from '../../limits.js'
import { keyName, linkOf, scalarValue, withTag } from './nodes.js'
import { indentOf, inlineScalar, isEmptyOrComment, readScalar } from './plain-scalars.js'

/** No line that is read here comes to 16 tokens, so these are within the limit. */
const MAX_LINES = MAX_YAML_TOKENS / 16
const MAX_PLAIN_DEPTH = 32

/** Tabs, other control characters, and what some take for a line end or a byte-order mark. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNUSUAL = /[\0-\t\v-\x1f\x85\u2028\u2029\ufeff]/

/** A key and what follows it. YAML allows a key 1,024 characters. */
const ENTRY = /^("(?:[^"\\]|\\.){0,500}"|'[^']{0,999}'|[^\s"'][^:]{0,999}):(?: +|$)(.*)/
/** Most lines: a word for a key, and a text that starts with a letter and is no `null`, `true` or `false`. */
const SIMPLE_ENTRY =
  /^(\w[\w.-]{0,999}): (?!(?:null|Null|NULL|true|false)$)([a-zA-Z\xc0-\uffff][^:#"\\]*)$(?<! )/
const ITEM = /^-(?: +|$)(.*)/
const TAGGED = /^(!(?:!?\w[\w-]*)?)(?: +|$)(.*)/
/** A merge, the mark between two documents, or what ends in a space or a comment. */
const SPECIAL_KEY = /^(?:<<|---|\.\.\.)| $| #/

/** What a value belongs to: a key or a list's dash, at some indentation. */
interface Owner {
  isKey: boolean
  indent: number
  depth: number
}

/** Its methods give undefined for what they leave to `yaml`. */
class PlainReader {
  /** The number of the next line. */
  #at = 0
  readonly #indents: readonly number[]

  constructor(
    private readonly lines: readonly string[],
    private readonly hasLinks: boolean,
  ) {
    this.#indents = lines.map(indentOf)
  }

  document(): Tree {
    if (this.#nextIndent() === 0 && this.#line(0) === '---') this.#at++
    const root = this.#nextIndent() === 0 ? this.#mapping(0, 0) : undefined
    return this.#nextIndent() < 0 ? root : undefined
  }

  /** Goes past empty lines and comments. Gives the indentation of the next line, or -1 at the end. */
  #nextIndent(): number {
    for (; this.#at < this.lines.length; this.#at++) {
      const indent = this.#indents[this.#at] as number
      const first = this.lines[this.#at]?.[indent]
      if (first !== undefined && first !== '#') return indent
    }
    return -1
  }

  /** The next line, from a column on. */
  #line(column: number): string {
    return (this.lines[this.#at] as string).slice(column)
  }

  /** Whether the line after the next has something in it, and is not indented further. */
  #endsHere(indent: number): boolean {
    const after = this.#indents[this.#at + 1] ?? Number.POSITIVE_INFINITY
    return after <= indent && after !== this.lines[this.#at + 1]?.length
  }

  #mapping(indent: number, depth: number): Tree {
    const mapping = emptyMapping()
    const owner = { isKey: true, indent, depth }
    while (this.#nextIndent() === indent) {
      const line = this.#line(indent)
      const simple = this.#endsHere(indent) ? SIMPLE_ENTRY.exec(line) : null
      const entry = simple ?? ENTRY.exec(line)
      if (!entry) return
      const name = simple ? entry[1] : nameOf(entry[1] as string)
      if (name === undefined || mapping[name] !== undefined) return
      if (simple) this.#at++
      // A simple text needs no escapes, so this is `detach` at half the cost.
      const value: Tree = simple
        ? JSON.parse(`"${entry[2]}"`)
        : this.#value(entry[2] as string, owner)
      if (value === undefined) return
      mapping[name] = value
    }
    return mapping
  }

  #list(indent: number, depth: number): Tree {
    const list: Tree[] = []
    const owner = { isKey: false, indent, depth }
    while (this.#nextIndent() === indent) {
      const item = ITEM.exec(this.#line(indent))
      if (!item) break
      const value = this.#value(item[1] as string, owner)
      if (value === undefined) return
      list.push(value)
    }
    return list
  }

  /** @param rest What follows the owner on the next line. */
  #value(rest: string, owner: Owner): Tree {
    this.#at++
    const tagged = rest[0] === '!' ? TAGGED.exec(rest) : null
    const tag = tagged?.[1]?.replace('!!', 'tag:yaml.org,2002:')
    const first = tagged?.[2] ?? rest
    return isEmptyOrComment(first) ? this.#valueBelow(tag, owner) : this.#scalar(first, tag, owner)
  }

  #valueBelow(tag: string | undefined, owner: Owner): Tree {
    if (owner.depth > MAX_PLAIN_DEPTH) return
    const start = this.#at
    const indent = this.#nextIndent()
    const line = indent < 0 ? '' : this.#line(indent)
    // A key's list need not be indented.
    const isList =
      ITEM.test(line) && (indent > owner.indent || (indent === owner.indent && owner.isKey))
    if (!isList && indent <= owner.indent) return tag ? undefined : null
    if (isList || ENTRY.test(line)) {
      const depth = owner.depth + 1
      const children = isList ? this.#list(indent, depth) : this.#mapping(indent, depth)
      return children && withTag({ tag }, children)
    }
    // After a comment, `yaml` may take a text to go on in lines that are not indented.
    return this.#at++ === start ? this.#scalar(line, tag, owner) : undefined
  }

  #scalar(first: string, tag: string | undefined, owner: Owner): Tree {
    const start = this.#at
    for (; this.#at < this.lines.length; this.#at++) {
      const indent = this.#indents[this.#at] as number
      if (indent <= owner.indent && indent !== this.lines[this.#at]?.length) break
    }
    const scalar = readScalar(first, this.lines.slice(start, this.#at))
    if (!scalar) return
    scalar.tag = tag
    return (this.hasLinks && owner.isKey && linkOf(scalar)) || withTag(scalar, scalarValue(scalar))
  }
}

function nameOf(spelling: string): string | undefined {
  const key = SPECIAL_KEY.test(spelling) ? undefined : inlineScalar(spelling)
  return key && keyName(key)
}

/**
 * The tree of a YAML text, or undefined if it is for `yaml` to read.
 *
 * @param hasLinks Whether a key's value may be a Ruby symbol.
 */
export function readPlainYaml(text: string, hasLinks: boolean): Tree {
  const lines = text.split('\n', MAX_LINES)
  const isLarge = lines.length === MAX_LINES || lines.some((line) => line.length > MAX_TEXT_LENGTH)
  if (isLarge || UNUSUAL.test(text)) return
  return new PlainReader(lines, hasLinks).document()
}
