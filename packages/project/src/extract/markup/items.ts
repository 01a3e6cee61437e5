// What each child of an element is to a sentence.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { type Item, kindOfElement, kindOfText } from '../runs.js'
import { Draft, isWritten } from '../script/draft.js'
import { parseExpression } from '../script/parse.js'
import { inner, type Path } from '../script/path.js'
import type { Walker } from '../script/walker.js'
import { hasWords } from '../text/shapes.js'
import { leadOf } from './edges.js'
import {
  allNodes,
  type Block,
  type Code,
  type ElementNode,
  type Node,
  type Output,
} from './tree.js'

export interface MarkupItem extends Item {
  node: Node
  /** Whether the words that it chooses among have values in them. */
  choosesValues?: boolean
}

/** Only code with a string in it can hold a text, so most of a template's needs no parse. */
export const HAS_STRING = /['"`]/

/** To its parent it is the text that it shows, so that a second run finds the same sentences. */
const isTrans = (node: Node): boolean =>
  node.type === 'element' && /^(?:T18n)?Trans$/.test(node.name)

export class Items {
  readonly #known = new Map<Node, MarkupItem>()
  readonly #paths = new Map<Code, Path>()

  constructor(private readonly walker: Walker) {}

  of(nodes: readonly Node[]): MarkupItem[] {
    return nodes.map((node) => {
      const item = this.#known.get(node) ?? { node, ...this.#describe(node) }
      this.#known.set(node, item)
      return item
    })
  }

  /** It has no parent, since the template's own variables may hide the script's. */
  pathOf(code: Code): Path {
    const { source, script } = this.walker
    const path = this.#paths.get(code) ?? {
      node: parseExpression(source.text, code, script.block.extension),
      key: '',
    }
    this.#paths.set(code, path)
    return path
  }

  /** `{#if n > 1}s{/if}` as the expression that would show the same. */
  choiceOf({ test, branches, start, end }: Block): Path | undefined {
    const literals = [branches[0] ?? [], branches[1] ?? []].map((nodes): Syntax | undefined => {
      const texts = nodes.map((node) => (node.type === 'text' ? node.text : undefined))
      const value = texts.join('')
      return texts.includes(undefined) ? undefined : { type: 'StringLiteral', start, end, value }
    })
    const [consequent, alternate] = literals
    if (!test || test.isOpaque || !consequent || !alternate) return undefined
    const type = 'ConditionalExpression'
    const node = { type, start, end, test: this.pathOf(test).node, consequent, alternate }
    return { node, key: '' }
  }

  #describe(node: Node): Item {
    if (node.type === 'text') {
      const { text, isSeparator } = node
      if (isSeparator) return { kind: 'break' }
      return { kind: leadOf(text) === text ? 'blank' : kindOfText(text), text }
    }
    if (node.type === 'output') return this.#ofOutput(node)
    return node.type === 'element' ? this.#ofElement(node) : this.#ofBlock(node)
  }

  #ofOutput({ code }: Output): Omit<MarkupItem, 'node'> {
    if (code.isOpaque) return { kind: 'object' }
    if (!HAS_STRING.test(this.walker.source.text.slice(code.start, code.end))) {
      return { kind: 'value' }
    }
    const { type, value, consequent, alternate } = inner(this.pathOf(code)).node
    if (type === 'StringLiteral') return { kind: kindOfText(value), text: value }
    const branches: Syntax[] = consequent ? [consequent, alternate] : []
    const choosesWords = !!consequent && branches.every(isWritten)
    const choosesValues = choosesWords && branches.some((each) => each.type !== 'StringLiteral')
    return { kind: 'value', choosesWords, choosesValues }
  }

  #ofElement(element: ElementNode): Item {
    if (element.hold === 'fixed') return { kind: 'break' }
    if (element.name === 'slot' || isTrans(element)) return { kind: 'object', element }
    const kind = kindOfElement(element, () =>
      this.of(element.children).map((item) => (isTrans(item.node) ? { kind: 'value' } : item)),
    )
    // A component that holds only other components is a widget, and no stretch of text.
    const isWidget = element.children.every((node) =>
      node.type === 'text'
        ? !hasWords(node.text)
        : node.type === 'element' && node.isComponent && !isTrans(node),
    )
    if (kind === 'inline' && element.isComponent && isWidget) return { kind: 'object', element }
    const hasText =
      kind === 'inline' &&
      allNodes(element.children).some((node) =>
        node.type === 'text' ? hasWords(node.text) : node.type === 'output' || isTrans(node),
      )
    const last = kind === 'inline' ? element.children.at(-1) : undefined
    return { kind, element, hasText, lastText: last?.type === 'text' ? last.text : undefined }
  }

  #ofBlock(block: Block): Item {
    const choice = this.choiceOf(block)
    if (choice && new Draft(this.walker).pluralOf(choice)) {
      return { kind: 'value', choosesWords: true }
    }
    const isInLine = this.of(block.branches.flat()).every(({ kind }) => kind !== 'break')
    return { kind: block.name && isInLine ? 'object' : 'break' }
  }
}
