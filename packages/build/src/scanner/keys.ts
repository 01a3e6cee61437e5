/** A key of the catalog. The scanner does not look at what a message says. */
export interface KeyNode {
  readonly keys: readonly string[]
  readonly shape: 'branch' | 'list' | 'message'
  readonly children: ReadonlyMap<string, KeyNode>
}

/** The most dots in the key of a branch, and the most words in a key that has contexts. */
const MAX_PARTS = 32

/** Builds the tree from the paths of all messages and lists, in all locales. */
export function keyTree(paths: Iterable<readonly string[]>): KeyNode {
  type Draft = { keys: string[]; shape: KeyNode['shape']; children: Map<string, Draft> }
  const root: Draft = { keys: [], shape: 'branch', children: new Map() }
  for (const path of paths) {
    let node = root
    for (const key of path) {
      const child = node.children.get(key) ?? {
        keys: [...node.keys, key],
        shape: 'branch',
        children: new Map(),
      }
      node.children.set(key, child)
      node = child
    }
    if (node !== root) node.shape = 'message'
  }
  return root
}

/** The offsets of the first few of a character in a text. */
function offsetsOf(text: string, character: string): number[] {
  const offsets: number[] = []
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
    if (offsets.push(at) === MAX_PARTS) break
  }
  return offsets
}

/** Each way to split a dotted path into a node and the rest, since a key may have dots of its own. */
export function splitsOf(start: KeyNode, path: string): [node: KeyNode, rest: string][] {
  const splits: [KeyNode, string][] = [[start, path]]
  // The loop also visits what it adds.
  for (const [node, rest] of splits) {
    if (node.shape !== 'branch') continue
    for (const dot of offsetsOf(rest, '.')) {
      const child = node.children.get(rest.slice(0, dot))
      if (child) splits.push([child, rest.slice(dot + 1)])
    }
  }
  return splits
}

/** The last node that the start of a dotted path leads to. */
export function deepestAt(start: KeyNode, prefix: string): KeyNode {
  return splitsOf(start, prefix).at(-1)?.[0] ?? start
}

/** The nodes that a dotted path names. */
export function nodesAt(start: KeyNode, path: string): KeyNode[] {
  return splitsOf(start, path).flatMap(([node, rest]) => node.children.get(rest) ?? [])
}

/** A branch and all those in it. */
export function branchesOf(start: KeyNode): KeyNode[] {
  const branches = [start]
  // The loop also visits what it adds.
  for (const { children } of branches) {
    for (const child of children.values()) if (child.shape === 'branch') branches.push(child)
  }
  return branches
}

/** Looks up keys by their start, without a pass over the branch for each question. */
export class KeyIndex {
  readonly #sorted = new Map<KeyNode, string[]>()

  /** The children of a branch whose keys start with a text. */
  startingWith(branch: KeyNode, prefix: string): KeyNode[] {
    const keys = this.#sorted.get(branch) ?? [...branch.children.keys()].sort()
    this.#sorted.set(branch, keys)
    let low = 0
    for (let high = keys.length; low < high; ) {
      const middle = (low + high) >> 1
      if ((keys[middle] as string) < prefix) low = middle + 1
      else high = middle
    }
    const found: KeyNode[] = []
    for (let at = low; keys[at]?.startsWith(prefix); at++) {
      found.push(branch.children.get(keys[at] as string) as KeyNode)
    }
    return found
  }
}
