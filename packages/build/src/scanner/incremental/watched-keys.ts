// A catalog's keys from one edit to the next. A key that stays is the same node, and the tree knows
// who has asked it for what, so a new key concerns only the code that has looked for it.
import type { KeyNode } from '../keys.js'

/** Stands for a look at all the keys of a node. */
const ALL = Symbol('all')

/** For each node's children, the keys that were asked for, and what was there. */
type Answers = Map<Children, Map<string | typeof ALL, unknown>>

interface Listener {
  answers?: Answers
}

class Children extends Map<string, KeyNode> {
  /** Counts the changes to its keys and their order. */
  #version = 0

  constructor(private readonly listener: Listener) {
    super()
  }

  override get(key: string): KeyNode | undefined {
    return this.#note(key) as KeyNode | undefined
  }

  override has(key: string): boolean {
    return !!this.#note(key)
  }

  override keys() {
    this.#note(ALL)
    return super.keys()
  }

  override values() {
    this.#note(ALL)
    return super.values()
  }

  override [Symbol.iterator]() {
    this.#note(ALL)
    return super.entries()
  }

  answerTo(key: string | typeof ALL): unknown {
    return key === ALL ? this.#version : super.get(key)
  }

  /** Says whether anything is changed, here or below. */
  update(wanted: KeyNode['children']): boolean {
    const old = [...super.values()]
    const nodes: KeyNode[] = []
    let isChangedBelow = false
    for (const [key, { keys, shape, children }] of wanted) {
      let node = super.get(key)
      const isLeaf = !children.size
      if (node?.shape !== shape || isLeaf !== (node.children === NONE)) {
        node = { keys, shape, children: isLeaf ? NONE : new Children(this.listener) }
      }
      if (node.children instanceof Children && node.children.update(children)) isChangedBelow = true
      nodes.push(node)
    }
    if (old.length === nodes.length && old.every((node, at) => node === nodes[at])) {
      return isChangedBelow
    }
    this.#version++
    this.clear()
    for (const node of nodes) this.set(node.keys.at(-1) as string, node)
    return true
  }

  #note(key: string | typeof ALL): unknown {
    const answer = this.answerTo(key)
    const { answers } = this.listener
    answers?.set(this, (answers.get(this) ?? new Map()).set(key, answer))
    return answer
  }
}

const NONE: KeyNode['children'] = new Map()

/** The result of some work on the keys. */
export interface Watched<Result> {
  result: Result
  /** Whether the keys would still give the work the same answers. */
  holds(): boolean
}

export class WatchedKeys {
  readonly #listener: Listener = {}
  readonly #children = new Children(this.#listener)
  readonly root: KeyNode = { keys: [], shape: 'branch', children: this.#children }
  /** Rises whenever a key comes, goes or moves. */
  version = 0

  update(tree: KeyNode): void {
    if (this.#children.update(tree.children)) this.version++
  }

  watch<Result>(work: (root: KeyNode) => Result): Watched<Result> {
    const answers: Answers = new Map()
    this.#listener.answers = answers
    try {
      return { result: work(this.root), holds: this.#tester(answers) }
    } finally {
      this.#listener.answers = undefined
    }
  }

  #tester(answers: Answers): () => boolean {
    const asked: { children: Children; key: string | typeof ALL; answer: unknown }[] = []
    for (const [children, own] of answers) {
      for (const [key, answer] of own) asked.push({ children, key, answer })
    }
    const { version } = this
    return () =>
      version === this.version ||
      asked.every(({ children, key, answer }) => children.answerTo(key) === answer)
  }
}
