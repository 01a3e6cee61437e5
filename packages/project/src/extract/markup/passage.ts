// Turns some children of an element into one message.
import type { Span } from '../reader.js'
import { Draft } from '../script/draft.js'
import type { Path } from '../script/path.js'
import { rewrite } from '../script/rewrite.js'
import type { Walker } from '../script/walker.js'
import type { Part, Sentence, Tag } from '../sentence.js'
import { tagName } from '../text/names.js'
import { CHILDREN, type Dialect, type Run } from './dialect.js'
import { leadOf, trailOf, trimmedSpan } from './edges.js'
import type { Items, MarkupItem } from './items.js'
import type { ElementNode, Node } from './tree.js'

const IS_VALUE = 'With no value attribute, this text is also what the form sends. Give it a value.'
const IS_INPUT = "This is the first value of a field, which is the reader's to change and to send."
const HAS_COMMENT = 'A comment stands within it, and would be lost. Move the comment out.'

/** For a text that stands in no expression. */
export const pathAt = ({ start, end }: Span): Path => ({
  node: { type: 'Markup', start, end },
  key: '',
})

/** Whether an element's content is also the value that its form sends. */
export function isOwnValue(element: ElementNode | undefined): boolean {
  const isOption = /(?:^o|O)ption$/.test(element?.name ?? '')
  return element?.name === 'textarea' || (isOption && element?.attribute('value') === undefined)
}

/** The walk that a passage is part of. */
export interface Reading {
  walker: Walker
  dialect: Dialect
  items: Items
  /** Whether an element may have texts. */
  isRead(element: ElementNode): boolean
  readAttributes(element: ElementNode): void
  readNode(node: Node): void
}

export class Passage {
  readonly #draft: Draft
  readonly #run: Run
  /** What goes into a tag as it is written. */
  readonly #kept: Span[] = []

  constructor(
    private readonly markup: Reading,
    private readonly items: MarkupItem[],
    siblings: readonly Node[],
    parent?: ElementNode,
  ) {
    const nodes = items.map(({ node }) => node)
    const { text } = markup.walker.source
    const [first, last] = [nodes[0], nodes.at(-1)].map((node) =>
      node?.type === 'text' ? trimmedSpan(text, node) : node,
    ) as [Span, Span]
    const span = { start: first.start, end: last.end }
    this.#run = { span, nodes, siblings, tags: [], parent }
    // One `Trans` shows either message of a choice, so both must take the same values.
    const isPlain = items.every(({ kind }) => kind !== 'inline' && kind !== 'object')
    const mayChoose = isPlain || !items.some(({ choosesValues }) => choosesValues)
    this.#draft = new Draft(markup.walker, mayChoose)
  }

  read(): void {
    const { markup, items } = this
    const run = this.#run
    const { span } = run
    const parts = items.flatMap((item, at) => {
      if (item.node.type !== 'text') return this.#partsOf(item, 0)
      const text = item.node.text.slice(at ? 0 : leadOf(item.node.text).length)
      return at < items.length - 1 ? text : text.slice(0, text.length - trailOf(text).length)
    })
    let rich: Sentence | undefined
    const code = rewrite(
      {
        path: pathAt(span),
        span,
        draft: this.#draft,
        parts,
        role: 'content',
        obstacle: () => this.#obstacle() ?? markup.dialect.obstacle(run),
        isRich: () => run.tags.length > 0,
        show(message, sentence) {
          rich = sentence
          return message
        },
      },
      markup.walker,
    )
    if (code !== undefined)
      markup.dialect.write(rich ? markup.dialect.trans(code, rich, run) : code, run)
  }

  #obstacle(): string | undefined {
    const { parent, span } = this.#run
    if (isOwnValue(parent)) return parent?.name === 'textarea' ? IS_INPUT : IS_VALUE
    const { text } = this.markup.walker.source
    const isKept = (at: number) => this.#kept.some(({ start, end }) => start <= at && at < end)
    const comments = [...text.slice(span.start, span.end).matchAll(/<!--/g)]
    return comments.every(({ index }) => isKept(span.start + index)) ? undefined : HAS_COMMENT
  }

  #partsOf({ node, kind, text }: MarkupItem, depth: number): Part[] {
    const { items, dialect } = this.markup
    if (text !== undefined) return [text]
    if (kind === 'value' && node.type === 'output') {
      return this.#draft.partsOf(items.pathOf(node.code), dialect.wrap, depth > 0)
    }
    const choice = kind === 'value' && node.type === 'block' && items.choiceOf(node)
    const plural = choice && this.#draft.pluralOf(choice)
    if (plural) return [plural]
    const isOpen = node.type === 'element' && kind === 'inline' && this.#isOpen(node)
    return [isOpen ? this.#tagAround(node, depth) : this.#tagFor(node, depth)]
  }

  /** Whether an element's children can go into the message. */
  #isOpen(element: ElementNode): boolean {
    if (element.hold || !this.markup.isRead(element)) return false
    // A component may need its children just as they are, unless they are words.
    const children = this.markup.items.of(element.children)
    return !element.isComponent || children.some(({ kind }) => kind === 'words')
  }

  #tag(node: Node, given: string, depth: number): Tag {
    const name = this.markup.dialect.tagName?.(given, this.#run) ?? given
    this.#run.tags.push({ node, depth })
    return { kind: 'tag', name, code: '', parts: [] }
  }

  #tagAround(element: ElementNode, depth: number): Tag {
    const { markup } = this
    const { code } = markup.walker.source
    const content = element.content as Span
    const tag = this.#tag(element, tagName(element.name), depth)
    this.#draft.later(() => {
      markup.readAttributes(element)
      tag.code =
        code.slice(element.start, content.start) + CHILDREN + code.slice(content.end, element.end)
    })
    tag.parts = markup.items.of(element.children).flatMap((item) => this.#partsOf(item, depth + 1))
    return tag
  }

  /** An empty tag, for what stands in the sentence as a whole. */
  #tagFor(node: Node, depth: number): Tag {
    this.#kept.push(node)
    const own = 'name' in node && node.name ? node.name : 'value'
    const tag = this.#tag(node, /Icon$/.test(own) ? 'icon' : tagName(own), depth)
    this.#draft.later(() => {
      this.markup.readNode(node)
      tag.code = this.markup.walker.source.code.slice(node.start, node.end)
    })
    return tag
  }
}
