import type { Shape } from '@t18n/core/entries/entry.js'
import { untagged } from './forms.js'
import { idOf } from './id.js'
import { type Node, nodeAt, type Outline } from './node.js'

/** As much of the source language as a translation is read by. */
export interface Source {
  root: Node
  messages: ReadonlyMap<string, Node>
}

type Question<Answer> = (source: Source) => Answer

/**
 * What a translation asks the source while it is read: little, and of few keys. As long as the
 * answers hold, a change to the source leaves the translation as it is.
 */
export class SourceView implements Outline {
  readonly #answers: [Question<unknown>, unknown][] = []

  constructor(private source: Source) {}

  /** To share its nodes' keys and ids, and not to decide anything by. */
  get root(): Node {
    return this.source.root
  }

  has(keys: readonly string[]): boolean {
    return this.#ask(({ messages }) => messages.has(idOf(keys)))
  }

  shapeAt(keys: readonly string[]): Shape | undefined {
    return this.#ask(({ root }) => nodeAt(root, keys)?.shape)
  }

  isEmpty(id: string): boolean {
    return this.#ask(({ messages }) => untagged(messages.get(id)?.value) === '')
  }

  /** Goes over to another state of the source, if that gives the same answers. */
  moveTo(source: Source): boolean {
    const isSame =
      source === this.source || this.#answers.every(([ask, answer]) => ask(source) === answer)
    if (isSame) this.source = source
    return isSame
  }

  #ask<Answer>(question: Question<Answer>): Answer {
    const answer = question(this.source)
    this.#answers.push([question, answer])
    return answer
  }
}
