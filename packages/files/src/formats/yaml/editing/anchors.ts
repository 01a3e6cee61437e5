import type { Node } from 'yaml'
import { yaml } from '../library.js'
import type { ParsedPair } from './layout.js'

function anchorsIn({ key, value }: ParsedPair): { defined: Set<string>; used: Set<string> } {
  const { visit, isAlias } = yaml()
  const [defined, used] = [new Set<string>(), new Set<string>()]
  for (const part of [key, value]) {
    visit(part, {
      Node(_, node: Node) {
        if (isAlias(node)) used.add(node.source)
        else if (node.anchor) defined.add(node.anchor)
      },
    })
  }
  return { defined, used }
}

/**
 * Holds each item back, no longer than it has to be, until the anchors that it uses are defined.
 * An anchor's name may be used again, so a definition also waits for the uses of the one before it.
 */
export function withAnchorsFirst<Item extends { pair: ParsedPair; key: string }>(
  written: readonly Item[],
  sorted: readonly Item[],
): Item[] {
  const waitsFor = new Map<Item, Item[]>()
  const anchors = new Map<string, { definer?: Item; users: Item[] }>()
  const lastWithKey = new Map<string, Item>()
  for (const item of written) {
    const { defined, used } = anchorsIn(item.pair)
    // Of two equal keys the last wins, so they keep their order too.
    const earlier = [lastWithKey.get(item.key)]
    lastWithKey.set(item.key, item)
    for (const name of new Set([...used, ...defined])) {
      const anchor = anchors.get(name) ?? { users: [] }
      earlier.push(anchor.definer, ...(defined.has(name) ? anchor.users : []))
      anchor.users.push(item)
      anchors.set(name, defined.has(name) ? { definer: item, users: [] } : anchor)
    }
    waitsFor.set(
      item,
      earlier.filter((other) => other !== undefined),
    )
  }

  const placed = new Set<Item>()
  const held: Item[] = []
  const isReady = (item: Item) => waitsFor.get(item)?.every((other) => placed.has(other))
  for (const item of sorted) {
    if (!isReady(item)) {
      held.push(item)
      continue
    }
    placed.add(item)
    for (let at = held.findIndex(isReady); at >= 0; at = held.findIndex(isReady)) {
      placed.add(held.splice(at, 1)[0] as Item)
    }
  }
  return [...placed]
}
