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
      earlier.push(anchor.definer)
      if (defined.has(name)) for (const user of anchor.users) earlier.push(user)
      anchor.users.push(item)
      anchors.set(name, defined.has(name) ? { definer: item, users: [] } : anchor)
    }
    waitsFor.set(
      item,
      earlier.filter((other) => other !== undefined),
    )
  }

  return inOrderOfReadiness(sorted, waitsFor)
}

/** Takes, each time, the first of the items that wait for no other. */
function inOrderOfReadiness<Item>(sorted: readonly Item[], waitsFor: Map<Item, Item[]>): Item[] {
  const waiting = sorted.map((item) => waitsFor.get(item)?.length ?? 0)
  const waiters = new Map(sorted.map((item) => [item, [] as number[]]))
  for (const [rank, item] of sorted.entries()) {
    for (const other of waitsFor.get(item) ?? []) waiters.get(other)?.push(rank)
  }
  // The ranks of the ready items, the lowest last.
  const ready = [...sorted.keys()].filter((rank) => !waiting[rank]).reverse()
  const placed: Item[] = []
  for (let rank = ready.pop(); rank !== undefined; rank = ready.pop()) {
    const item = sorted[rank] as Item
    placed.push(item)
    for (const waiter of waiters.get(item)?.toReversed() ?? []) {
      waiting[waiter] = (waiting[waiter] as number) - 1
      if (!waiting[waiter]) ready.splice(placeAmong(ready, waiter), 0, waiter)
    }
  }
  return placed
}

function placeAmong(descending: readonly number[], rank: number): number {
  let [low, high] = [0, descending.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((descending[middle] as number) > rank) low = middle + 1
    else high = middle
  }
  return low
}
