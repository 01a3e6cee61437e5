// A component's template, as far as Vue and Svelte have the same things in theirs.
import type { Span } from '../reader.js'
import type { Element, Role } from '../text/rules.js'

export interface Text extends Span {
  type: 'text'
  /** As it is shown: entities are decoded, and white space is as the compiler leaves it. */
  text: string
  /** Whether it is a sign that stands between two texts. */
  isSeparator?: boolean
}

/** An expression or some statements. */
export interface Code extends Span {
  /** Whether it is no JavaScript as it stands, as when it is written with entities. */
  isOpaque?: boolean
}

/** `{{ name }}` or `{name}`. */
export interface Output extends Span {
  type: 'output'
  code: Code
}

export interface Attribute extends Span {
  /** Without a sign of binding. */
  name: string
  value: (Text | Output)[]
  /** For a directive, of which the rules for attributes know nothing. */
  role?: Role
}

export interface ElementNode extends Span, Element {
  type: 'element'
  attributes: Attribute[]
  children: Node[]
  /** What stands between its tags. */
  content?: Span
  /**
   * - `fixed`: it works only as a child of its parent, as the content of a named slot does.
   * - `whole`: it may move, but only with its children.
   */
  hold?: 'fixed' | 'whole'
  /** Whether it is the framework's way to say that its content is not for it to read. */
  isRaw?: boolean
}

/** A condition, a loop, or anything else that decides what is shown. */
export interface Block extends Span {
  type: 'block'
  /** What a translator sees, if it stands within a sentence. With none, it ends a sentence. */
  name?: string
  codes: Code[]
  branches: Node[][]
  /** If it shows its first branch or else its second, and no element around them. */
  test?: Code
}

export type Node = Text | Output | ElementNode | Block

export interface Template {
  nodes: Node[]
  /** Where it declares variables of its own. */
  declarations: Span[]
}

/** These nodes, and all below them. */
export function allNodes(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.type === 'element') return [node, ...allNodes(node.children)]
    return node.type === 'block' ? [node, ...allNodes(node.branches.flat())] : node
  })
}

/** Every piece of code in some nodes. */
export function codesIn(nodes: readonly Node[]): Code[] {
  return allNodes(nodes).flatMap((node) => {
    if (node.type === 'element') return codesIn(node.attributes.flatMap(({ value }) => value))
    return node.type === 'block' ? node.codes : node.type === 'output' ? node.code : []
  })
}

/** The `attribute` of an element that has these. */
export function attributeIn(attributes: readonly Attribute[]): Element['attribute'] {
  return (name) => {
    const found = attributes.filter((each) => each.name === name && !each.role)
    const texts = found
      .flatMap(({ value }) => value)
      .map((each) => ('text' in each ? each.text : ''))
    return found.length ? texts.join('') : undefined
  }
}

/** Whether some code has this word, other than at the end of "don't" or "border-t". */
export function mentions(text: string, spans: readonly Span[], word: string): boolean {
  const pattern = new RegExp(String.raw`(?<![\w\\]|\w['’-])${word}(?![\w$])`)
  return spans.some(({ start, end }) => pattern.test(text.slice(start, end)))
}

/** One level of a template's indentation. */
export function indentOf(text: string): string {
  return /^([ \t]+)[^\s*]/m.exec(text)?.[1] ?? '  '
}
