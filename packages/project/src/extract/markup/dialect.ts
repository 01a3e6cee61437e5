// What Vue and Svelte each write in their own way.
import { SHOWN } from '@t18n/core/components/elements.js'
import type { Span } from '../reader.js'
import type { Wrap } from '../script/draft.js'
import type { Sentence } from '../sentence.js'
import type { Attribute, ElementNode, Node } from './tree.js'

/** In the `code` of a tag, the place of its children. */
export const CHILDREN = '\0'

/** Some children of an element that are one sentence. */
export interface Run {
  /** Without the white space at either end. */
  span: Span
  nodes: Node[]
  /** All the children, these among them. */
  siblings: readonly Node[]
  /** What becomes a tag, with how many tags stand around it. Without any, no `Trans` is needed. */
  tags: { node: Node; depth: number }[]
  parent?: ElementNode
}

export interface Dialect {
  /** Makes a value print in a message as it did in the template. */
  wrap: Wrap
  /** Why a sentence cannot be rewritten. */
  obstacle(run: Run): string | undefined
  /** The name that a tag may have in a sentence. */
  tagName?(name: string, run: Run): string
  /** The element that shows a message with tags. `message` may choose between two. */
  trans(message: string, sentence: Sentence, run: Run): string
  /** Puts that element, or a call, in a sentence's place. */
  write(code: string, run: Run): void
  /** The attribute with a call for its value. */
  bind(attribute: Attribute, code: string): string
}

/** Whether `Trans` shows a tag just so with no help, since it has no attributes. */
export function isShownAsItIs({ name, code }: Sentence['tags'][number]): boolean {
  const isBare = code === `<${name}>${CHILDREN}</${name}>` || /^<br ?\/?>$/.test(code)
  return isBare && SHOWN.test(name) && (name === 'br') === code.startsWith('<br')
}
