// The tree while it grows, with the steps of which HTML's rules are made.
import type { ElementPart, MessagePart } from '../part-types.js'
import { ISLAND, SCOPE, SPECIAL, TABLE_FRAME } from './elements.js'

/** Deeper elements lie side by side, which keeps every step linear. */
const MAX_DEPTH = 100

export interface Open {
  name: string
  element: ElementPart
  /** The list that holds the element. */
  siblings: MessagePart[]
  /** The formatting elements that have not met their end tag, the latest first. An island has its own. */
  formatting: Open[]
}

export function createElement(tag: string, attributes = {}, isMarkup = true): ElementPart {
  return Object.defineProperty({ tag, attributes, children: [] }, '$markup', { value: isMarkup })
}

function remove<Item>(list: Item[], item: Item): void {
  const index = list.lastIndexOf(item)
  if (index >= 0) list.splice(index, 1)
}

export class OpenElements {
  readonly root: Open = { name: '', element: createElement(''), siblings: [], formatting: [] }
  /** The innermost first, and the root last. */
  readonly stack: Open[] = [this.root]

  get current(): Open {
    return this.stack[0] as Open
  }

  /**
   * Adds a part to the current element, and gives the list that holds it.
   *
   * @param isStray Whether a table has no place for it, so that it goes before the table.
   */
  add(part: MessagePart, isStray?: boolean): MessagePart[] {
    let list = this.current.element.children
    let index = list.length
    if (isStray && TABLE_FRAME.test(this.current.name)) {
      const table = this.stack.find(({ name }) => name === 'table') ?? this.root
      list = table === this.root ? table.element.children : table.siblings
      index = table === this.root ? list.length : list.lastIndexOf(table.element)
    }
    const before = list[index - 1]
    if (typeof part === 'string' && typeof before === 'string') list[index - 1] = before + part
    else if (part) list.splice(index, 0, part)
    return list
  }

  open(name: string, element: ElementPart, isStray?: boolean): Open {
    const formatting = ISLAND.test(name) ? [] : this.current.formatting
    const entry = { name, element, formatting, siblings: this.add(element, isStray) }
    if (this.stack.length <= MAX_DEPTH) this.stack.unshift(entry)
    return entry
  }

  /** How far out the nearest element of a name is, or -1 if a boundary comes first. */
  depthOf(wanted: string | RegExp, boundary?: RegExp): number {
    for (const [depth, { name }] of this.stack.entries()) {
      if (typeof wanted === 'string' ? name === wanted : wanted.test(name)) return depth
      if (boundary?.test(name)) break
    }
    return -1
  }

  /** Ends that element, and all inside it. Gives whether there was one. */
  close(wanted: string | RegExp, boundary?: RegExp): boolean {
    const depth = this.depthOf(wanted, boundary)
    const isOpen = depth >= 0 && this.stack[depth] !== this.root
    if (isOpen) this.stack.splice(0, depth + 1)
    return isOpen
  }

  closeCurrent(wanted: RegExp): void {
    this.close(wanted, /^/)
  }

  /** Notes that an element is formatting. Of equal ones, HTML keeps the latest three. */
  startFormatting(entry: Open): void {
    if (entry !== this.current) return
    const describe = ({ name, element }: Open) => name + JSON.stringify(element.attributes)
    const equal = entry.formatting.filter((each) => describe(each) === describe(entry))
    remove(entry.formatting, equal[2])
    entry.formatting.unshift(entry)
  }

  /** Opens a copy of a formatting element. */
  reopen(entry: Open, children: MessagePart[] = []): void {
    entry.element = createElement(entry.name, entry.element.attributes)
    entry.element.children = children
    entry.siblings = this.add(entry.element, true)
    this.stack.unshift(entry)
  }

  /** In `<p><b>1<p>2`, the 2 is bold too. */
  resumeFormatting(): void {
    const { formatting } = this.current
    const firstOpen = formatting.findIndex((entry) => this.stack.includes(entry))
    const cutOff = formatting.slice(0, firstOpen < 0 ? undefined : firstOpen).reverse()
    for (const entry of cutOff) if (this.stack.length <= MAX_DEPTH) this.reopen(entry)
  }

  /** What HTML calls the adoption agency: `<b>1<p>2</b>3` is `<b>1</b><p><b>2</b>3</p>`. */
  endFormatting(name: string): void {
    const { formatting } = this.current
    const entry = formatting.find((each) => each.name === name)
    if (!entry) this.close(name, SPECIAL)
    for (let round = 0; entry && round < 8; round++) {
      const depth = this.stack.indexOf(entry)
      const inside = this.stack.slice(0, Math.max(depth, 0))
      if (inside.some((each) => SCOPE.test(each.name))) return
      const blockDepth = inside.map((each) => SPECIAL.test(each.name)).lastIndexOf(true)
      this.stack.splice(0, depth + 1)
      if (blockDepth < 0) {
        remove(formatting, entry)
        return
      }
      this.moveOut(inside[blockDepth] as Open, inside.slice(blockDepth + 1), entry)
      this.stack.unshift(...inside.slice(0, blockDepth))
    }
  }

  /** Takes a block out of a formatting element, and puts a copy of that round the block's content. */
  private moveOut(block: Open, between: Open[], entry: Open): void {
    const { formatting } = entry
    for (const distant of between.slice(3)) remove(formatting, distant)
    const kept = between.filter((each) => formatting.includes(each))
    if (kept[0]) {
      remove(formatting, entry)
      formatting.splice(formatting.indexOf(kept[0]), 0, entry)
    }
    remove(block.siblings, block.element)
    for (const each of kept.reverse()) this.reopen(each)
    const { children } = block.element
    block.element.children = []
    this.open(block.name, block.element, true)
    this.reopen(entry, children)
  }

  /** A link cannot stand in a link, even where its end tag would not reach. */
  endLink(): void {
    const link = this.current.formatting.find(({ name }) => name === 'a')
    if (!link) return
    this.endFormatting('a')
    remove(link.formatting, link)
    remove(this.stack, link)
  }
}
