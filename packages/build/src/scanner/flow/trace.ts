// The flow keeps one value for all equal texts, and forgets where they came from. This remembers
// it beside the flow, and changes nothing in it.
import type { Cell, Step } from '../graph/steps.js'
import type { KeyNode } from '../keys.js'
import type { Lookup, Miss, Reference, Site, Slot, Text, Value } from './values.js'

/** A text that has become part of another, or all of it. */
export interface Part {
  slot: Slot
  text: string
  /** Where it starts in the other. */
  shift: number
}

/** A node is asked for a key, as by `t.cart`, or for a path, as by `t('cart.total')`. */
export interface Question {
  from: Reference | Miss
  text: Text
  /** The slot of the answer. */
  to: Slot
  site: Site
  /** For a path, the slot that it is from. */
  source?: Slot
  lookup?: Lookup
}

/** A step, and the slots of its module. */
export interface Applied {
  step: Step
  slot: (cell: Cell) => Slot
}

/** For each value and slot, where the slot has the value from. */
export class Sources<Key, Source> {
  readonly #byKey = new Map<Key, Map<Slot, Source[]>>()

  add(key: Key, slot: Slot, source: Source): void {
    const bySlot = this.#byKey.get(key) ?? new Map<Slot, Source[]>()
    const known = bySlot.get(slot)
    if (known) known.push(source)
    else this.#byKey.set(key, bySlot.set(slot, [source]))
  }

  of(key: Key, slot: Slot): readonly Source[] {
    return this.#byKey.get(key)?.get(slot) ?? []
  }
}

export class Trace {
  readonly questions: Question[] = []
  readonly steps = new Map<Site, Applied>()
  /** Where a `t` is given its namespaces. */
  readonly scopes: { prefixes: Slot; site: Site }[] = []
  /** The slots of the keys in `t(['cart', 'total'])`. */
  readonly items = new Set<Slot>()
  /** Where each slot is read as a variable. */
  readonly loads = new Map<Slot, Site[]>()
  /** The texts that go to code which is not followed. */
  readonly spent: { slot: Slot; text: string; site: Site }[] = []
  readonly literals = new Sources<string, Site>()
  readonly texts = new Sources<string, Part>()
  readonly nodes = new Sources<KeyNode, Slot>()
  /** The slot whose watchers are being told of a value. */
  #slot: Slot | undefined
  #value: Value | undefined

  hear(slot: Slot | undefined, value: Value): void {
    this.#slot = slot
    this.#value = value
  }

  /** A value is put in a slot. If it is the one that was just heard of, it comes from there. */
  pass(to: Slot, value: Value): void {
    const [slot, heard] = [this.#slot, this.#value]
    if (!slot || !heard) return
    if (value.kind === 'text' && heard.kind === 'text') {
      const { text } = heard
      // A namespace gets a dot on its way.
      const isSame = value.text === text || value.text === `${text}.`
      if (text && isSame) this.texts.add(value.text, to, { slot, text, shift: 0 })
    } else if (isReference(value) && isReference(heard) && value.node === heard.node) {
      if (value.node.keys.length) this.nodes.add(value.node, to, slot)
    }
  }

  join(to: Slot, [left, start]: [Slot, Text], [right, end]: [Slot, Text]): void {
    const whole = start.text + end.text
    if (start.text) this.texts.add(whole, to, { slot: left, text: start.text, shift: 0 })
    if (end.text)
      this.texts.add(whole, to, { slot: right, text: end.text, shift: start.text.length })
  }

  spend({ text }: Text, site: Site): void {
    if (text && this.#slot) this.spent.push({ slot: this.#slot, text, site })
  }

  step(step: Step, slot: (cell: Cell) => Slot, site: Site): void {
    const { op } = step
    if (op === 'text') this.literals.add(step.text, slot(step.to), site)
    else if (op === 'read' || op === 'call' || (op === 'write' && typeof step.key !== 'string')) {
      this.steps.set(site, { step, slot })
    }
  }

  load(slot: Slot, site: Site): void {
    if (!this.loads.get(slot)?.push(site)) this.loads.set(slot, [site])
  }

  member(from: Reference | Miss, text: Text, to: Slot, site: Site): void {
    this.questions.push({ from, text, to, site })
  }

  path(from: Reference, text: Text, to: Slot, site: Site, lookup?: Lookup): void {
    const source = lookup?.source ?? this.#slot
    if (source) this.questions.push({ from, text, to, site, source, lookup })
  }
}

const isReference = (value: Value): value is Reference =>
  value.kind === 'node' || value.kind === 'get'
