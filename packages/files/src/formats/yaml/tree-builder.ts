import type { Warn } from '@t18n/core/loaders/loader.js'
import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Alias, ParsedNode, Scalar, YAMLMap } from 'yaml'
import { MAX_ALIASED_VALUES, MAX_DEPTH, tooDeep } from '../../limits.js'
import type { SourceText } from '../../source-text.js'
import { parseYaml } from './document.js'
import { needsQuotes } from './errors.js'
import { yaml } from './library.js'
import { keyName, linkOf, scalarValue, withTag } from './nodes.js'

/** An anchor's tree, and its size and height once all aliases in it are written out. */
interface Anchored {
  tree: Tree
  size: number
  height: number
}

const CHARACTERS_PER_VALUE = 100

/** The tree of any YAML text, by `yaml`, with all its warnings and errors. */
export function readYaml(source: SourceText, warn: Warn, hasLinks = false): Tree {
  const { document, warnings } = parseYaml(source.text, source.file)
  for (const warning of warnings) warn(warning)
  return new TreeBuilder(source, warn, hasLinks).build(document.contents)
}

/** Builds the tree of one document. Aliases share their anchor's tree, but count as copies. */
class TreeBuilder {
  readonly #yaml = yaml()
  /** Undefined while the anchor's own node is being built. */
  readonly #anchors = new Map<string, Anchored | undefined>()
  #size = 0
  #aliased = 0
  #deepest = 0

  /** @param hasLinks Whether a key's value may be a Ruby symbol. */
  constructor(
    private readonly source: SourceText,
    private readonly warn: Warn,
    private readonly hasLinks: boolean,
  ) {}

  build(node: ParsedNode | null, depth = 0): Tree {
    if (!node) return null
    if (this.#yaml.isAlias(node)) return this.#alias(node, depth)
    if (!node.anchor) return this.#value(node, depth)
    if (node.anchor.endsWith(';')) {
      throw needsQuotes(this.source, `&${node.anchor} as an anchor`, node.range[0])
    }
    const [sizeBefore, deepestBefore] = [this.#size, this.#deepest]
    this.#anchors.set(node.anchor, undefined)
    this.#deepest = depth
    const tree = this.#value(node, depth)
    const size = this.#size - sizeBefore
    this.#anchors.set(node.anchor, { tree, size, height: this.#deepest - depth })
    this.#deepest = Math.max(this.#deepest, deepestBefore)
    return tree
  }

  #value(node: Exclude<ParsedNode, Alias.Parsed>, depth: number): Tree {
    this.#grow(1, depth, node)
    if (this.#yaml.isScalar(node)) {
      this.#size += Math.floor(node.source.length / CHARACTERS_PER_VALUE)
      return withTag(node, scalarValue(node))
    }
    if (this.#yaml.isMap(node)) return withTag(node, this.#mapping(node, depth))
    const items = node.items.map((item) => this.build(item, depth + 1))
    return withTag(node, items)
  }

  #grow(size: number, depth: number, node: ParsedNode): void {
    if (depth > MAX_DEPTH) throw tooDeep(this.source.position(node.range[0]))
    if (depth > this.#deepest) this.#deepest = depth
    this.#size += size
  }

  #alias(node: Alias.Parsed, depth: number): Tree {
    const { source: name, range } = node
    if (!this.#anchors.has(name)) {
      throw needsQuotes(this.source, `*${name} as an alias, but no anchor has that name`, range[0])
    }
    const anchored = this.#anchors.get(name)
    if (!anchored) {
      const message = `The alias *${name} is inside its own anchor, so it never ends. Remove it.`
      throw this.source.problem('ALIAS_CYCLE', message, range[0])
    }
    this.#grow(anchored.size, depth + anchored.height, node)
    this.#aliased += anchored.size
    if (this.#aliased <= MAX_ALIASED_VALUES) return anchored.tree
    const message = `Aliases expand to more than ${MAX_ALIASED_VALUES} values. Use fewer of them.`
    throw this.source.problem('ALIAS_EXPANSION', message, range[0])
  }

  #mapping(node: YAMLMap.Parsed, depth: number): Mapping {
    const mapping = emptyMapping()
    const offsets = new Map<string, number>()
    for (const { key, value } of node.items) {
      // `{name}` and `{{name}}` are placeholders to their author, and mappings to YAML.
      if (node.flow && (!value || !this.#yaml.isScalar(key) || isPiped(key))) {
        throw needsQuotes(this.source, 'a value that starts with { as a mapping', node.range[0])
      }
      const name = this.#key(key, depth)
      const tree = this.build(value, depth + 1)
      const offset = key.range[0]
      if (name === '<<' && this.source.text[offset] === '<') {
        this.#merge(mapping, tree, offset)
        continue
      }
      const earlier = offsets.get(name)
      if (earlier !== undefined) this.warn(this.source.duplicate(name, earlier, offset))
      offsets.set(name, offset)
      mapping[name] = (this.hasLinks && this.#yaml.isScalar(value) && linkOf(value)) || tree
    }
    return mapping
  }

  #key(key: ParsedNode, depth: number): string {
    const offset = key.range[0]
    if (this.#yaml.isScalar(key)) {
      if (key.anchor) this.build(key, depth)
      if (key.type !== 'PLAIN' || !/^\s/.test(key.source)) return keyName(key)
      const message = 'This line is indented with a no-break or wide space. Use ordinary spaces.'
      throw this.source.problem('INVALID_YAML', message, offset)
    }
    const name = this.build(key, depth)
    if (typeof name !== 'object') return String(name)
    throw needsQuotes(this.source, 'this key as a list or a mapping', offset)
  }

  /** `<<`: the mapping's own keys win, and then the earlier of several merged mappings. */
  #merge(mapping: Mapping, merged: Tree, offset: number): void {
    for (const item of Array.isArray(merged) ? merged : [merged]) {
      const base = item instanceof Typed ? item.value : item
      if (!isMapping(base)) {
        const message = 'The value of << must be a mapping or a list of them, as in "<<: *base".'
        throw this.source.problem('INVALID_YAML', message, offset)
      }
      for (const key in base) if (!(key in mapping)) mapping[key] = base[key]
    }
  }
}

function isPiped(key: Scalar.Parsed): boolean {
  return key.type === 'PLAIN' && key.source.includes('|')
}
