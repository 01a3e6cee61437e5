import { deepestAt, type KeyNode } from '../keys.js'
import { Leads } from './leads.js'
import type { Usage } from './usage.js'
import {
  ANY_TEXT,
  asText,
  type External,
  HOLDER,
  isForeign,
  isLikelyOurs,
  isRoot,
  LOCALIZE,
  LOCALIZE_NAMES,
  type Origin,
  type Reference,
  type Scoped,
  type Site,
  Slot,
  type Structure,
  type Text,
  UNKNOWN,
  type Value,
  type Watcher,
} from './values.js'

// A slot that is full takes no more: what comes is given up as unknown. That bounds the work for
// each step, and errs on the side of keeping. Numbers are many, and seldom keys.
const ROOMY = { texts: 1000, numbers: 60, others: 200 }
// Keys take short ways, and arrive first. What is still flowing after much work is other data.
const TIGHT = { texts: 30, numbers: 4, others: 4 }
/** The share of the budget after which the limits are tight. */
const ROOMY_SHARE = 0.08
const MAX_ORIGINS = 4

/** Moves values from slot to slot until nothing changes. It works off a queue, and never recurses. */
export class Flow {
  /** The origin of a `t` that comes straight from t18n. */
  readonly ours: Origin = { evidence: 'flow', isCertain: true }
  /** What the origins of many a `t` become where they meet, as in a component that all others use. */
  readonly #merged = {
    flow: { evidence: 'flow', isCertain: false },
    property: { evidence: 'property', isCertain: false },
  } satisfies Record<string, Origin>
  readonly leads = new Leads()
  #work = 0
  #limits = ROOMY
  /** A slot stands for telling its watchers of one more value. */
  #queue: (Slot | (() => void))[] = []
  /** The texts, by their three flags as a number. */
  readonly #texts: Map<string, Text>[] = []
  readonly #externals = new Map<string, External>()
  readonly #references = new Map<Origin, Map<KeyNode, Reference>>()
  readonly #visited = new Map<string, Set<Value>>()

  constructor(
    readonly usage: Usage,
    readonly names: ReadonlySet<string>,
    /** Gives one name to all the functions of a platform or framework that nothing is known of. */
    private readonly nameOf: (home: External['home'], name: string) => string,
  ) {}

  get isSettled(): boolean {
    return !this.#queue.length
  }

  /** Runs until nothing changes. Says false if that takes more work in all than the budget. */
  settle(budget: number): boolean {
    while (this.#queue.length) {
      const tasks = this.#queue
      this.#queue = []
      if (this.#work > budget * ROOMY_SHARE) this.#limits = TIGHT
      for (const task of tasks) {
        if (this.#work + this.usage.uses.length > budget) return false
        if (task instanceof Slot) this.#tell(task)
        else task()
      }
    }
    this.usage.trace?.hear(undefined, UNKNOWN)
    return true
  }

  add(slot: Slot, value: Value, site: Site): void {
    this.usage.trace?.pass(slot, value)
    if (slot.has(value)) return
    if (value.kind === 'text') {
      const room = value.isNumber ? this.#limits.numbers : this.#limits.texts
      if (value !== ANY_TEXT && ++slot.texts > room) return void this.add(slot, ANY_TEXT, site)
    } else if (isRoot(value) && isLikelyOurs(value.origin)) {
      const { evidence, isCertain } = value.origin
      const merged = this.#merged[isCertain || evidence === 'flow' ? 'flow' : 'property']
      const isCrowded = value.origin !== merged && ++slot.origins > MAX_ORIGINS
      if (isCrowded) return void this.add(slot, this.root(merged), site)
    } else if (value !== UNKNOWN && value !== HOLDER && ++slot.others > this.#roomFor(value)) {
      this.escape(value, site)
      return void this.add(slot, UNKNOWN, site)
    }
    this.#announce(slot, value)
  }

  #roomFor({ kind }: Value): number {
    return (kind === 'object' || kind === 'function' ? this.#limits : ROOMY).others
  }

  #announce(slot: Slot, value: Value): void {
    slot.addValue(value)
    this.#queue.push(slot)
  }

  #tell(slot: Slot): void {
    const value = slot.valueAt(slot.told++)
    this.usage.trace?.hear(slot, value)
    // A watcher that is added meanwhile gets the value from `watch`.
    const told = slot.tell(value)
    this.#work += told + 1
  }

  /** Calls back once for each value that a slot has or gets. */
  watch(slot: Slot, watcher: Watcher): void {
    slot.addWatcher(watcher)
    const { told } = slot
    this.#work += told + 1
    if (!told) return
    this.#queue.push(() => {
      for (let at = 0; at < told; at++) {
        const value = slot.valueAt(at)
        this.usage.trace?.hear(slot, value)
        watcher(value)
      }
    })
  }

  /** As `watch`, but a slot that stays empty counts as unknown. */
  watchRequired(slot: Slot, watcher: Watcher): void {
    if (!slot.size) this.leads.required.push([slot, watcher])
    this.watch(slot, watcher)
  }

  later(task: () => void): void {
    this.#queue.push(task)
  }

  slotOf(value: Value, site: Site): Slot {
    const slot = new Slot()
    this.add(slot, value, site)
    return slot
  }

  copy(from: Slot, to: Slot, site: Site): void {
    this.watch(from, (value) => this.add(to, value, site))
  }

  pass(from: Slot, to: Slot, site: Site): void {
    this.watch(from, (value) => this.handOver(value, to, site))
  }

  /**
   * Adds to a parameter, a result or a property, where another module may find it. A node below
   * `t` is kept whole here, so that it is complete from the moment that it is handed over.
   */
  handOver(value: Value, to: Slot, site: Site, staysCertain = false): void {
    if (isRoot(value)) {
      if (staysCertain || value.origin.evidence !== 'flow') return void this.add(to, value, site)
      to.origin ??= { evidence: 'flow', isCertain: false }
      this.add(to, this.root(to.origin), site)
    } else if (value.kind === 'node' || value.kind === 'get' || value.kind === 'miss') {
      this.escape(value, site)
      this.add(to, UNKNOWN, site)
    } else this.add(to, staysCertain ? value : this.loosen(value), site)
  }

  loosen(value: Value): Value {
    if (value.kind !== 'text' || !value.isWhole || value.isLoose) return value
    value.loosened ??= this.text(value.text, { isNumber: value.isNumber, isLoose: true })
    return value.loosened
  }

  escapeAll(slot: Slot, site: Site): void {
    this.watch(slot, (value) => this.escape(value, site))
  }

  /**
   * Gives a value up to code that is not followed. What is in an object or comes from a function
   * is credited to the module that made it, which is loaded whoever lets it go.
   */
  escape(value: Value, site: Site): void {
    const { usage } = this
    if (value.kind === 'text') usage.trace?.spend(value, site)
    if (value.kind === 'holder') usage.isHolderLost = true
    if (isForeign(value) && (value.name || value.home === 'unresolved'))
      this.leads.needsOthers = true
    if (value === LOCALIZE) usage.formatCalls.push({ site })
    if (value.kind === 'node' || value.kind === 'get') {
      const isBranch = value.node.shape === 'branch'
      usage.keep(value.node, value.origin, site, isBranch ? 'passed' : undefined)
      if (!isBranch) usage.keepContexts(value, site, 'context')
    }
    if (value.kind === 'scoped') this.#escapeScoped(value, site)
    if (value.kind !== 'object' && value.kind !== 'function') return
    if (!this.isFirst('escape', value)) return
    if (value.kind === 'function') {
      value.isCalled = true
      for (const param of value.params) this.add(param, UNKNOWN, site)
      this.escapeAll(value.returns, value.site)
      return
    }
    this.watch(value.keys, (key) => {
      if (key.kind === 'text' && key.isWhole) {
        this.escapeUnder(key.text, this.property(value, key.text), value.site)
      }
    })
    this.escapeAll(value.others, value.site)
    if (!value.isModule) this.writeUnknown(value)
  }

  /** @param isNamed It can be found again only as a property named `t`. */
  #escapeScoped(scoped: Scoped, site: Site, isNamed = !!scoped.inner): void {
    const { usage, leads } = this
    usage.isHolderLost ||= isNamed
    leads.isScopeLost ||= isNamed
    if (isNamed) return
    this.watch(scoped.prefixes, (prefix) => {
      const branch = deepestAt(usage.root, scoped.isConfined ? asText(prefix).text : '')
      usage.keep(branch, scoped.origin, site, 'passed')
    })
  }

  /** Gives up a property. Under one of its own names `t` is not lost: every `x.t` is looked at. */
  escapeUnder(key: string, slot: Slot, site: Site): void {
    this.watch(slot, (value) => {
      if (value === LOCALIZE && LOCALIZE_NAMES.has(key)) return
      if (!this.names.has(key)) this.escape(value, site)
      else if (value.kind === 'scoped') this.#escapeScoped(value, site, true)
      else if (!isRoot(value)) this.escape(value, site)
      else if (['flow', 'other'].includes(value.origin.evidence) || value.origin.isCertain) {
        this.usage.isHolderLost = true
      }
    })
  }

  /** Says true the first time that it is asked about a value for a purpose. */
  isFirst(purpose: string, value: Value): boolean {
    const seen = this.#visited.get(purpose) ?? new Set<Value>()
    if (seen.has(value)) return false
    this.#visited.set(purpose, seen.add(value))
    return true
  }

  object(site: Site, length?: number): Structure {
    const [others, keys] = [new Slot(), new Slot()]
    return { kind: 'object', site, length, properties: new Map(), others, all: undefined, keys }
  }

  /** The slot of all that an object holds, under whichever key. */
  allOf(object: Structure): Slot {
    if (!object.all) {
      object.all = new Slot()
      for (const slot of [object.others, ...object.properties.values()]) {
        this.copy(slot, object.all, object.site)
      }
    }
    return object.all
  }

  property(object: Structure, key: string): Slot {
    let slot = object.properties.get(key)
    if (!slot) {
      slot = new Slot()
      object.properties.set(key, slot)
      if (object.all) this.copy(slot, object.all, object.site)
    }
    return slot
  }

  /** Notes that an object has a key. There is no limit, since its properties are found by them. */
  addKey({ keys }: Structure, key: Text): void {
    if (!keys.has(key)) this.#announce(keys, key)
  }

  writeUnknown(object: Structure): void {
    this.add(object.others, UNKNOWN, object.site)
    this.addKey(object, ANY_TEXT)
  }

  text(text: string, { isWhole = true, isNumber, isLoose }: Partial<Text> = {}): Text {
    if (!isWhole && !text) return ANY_TEXT
    const flags = (isWhole ? 1 : 0) + (isNumber ? 2 : 0) + (isLoose ? 4 : 0)
    this.#texts[flags] ??= new Map()
    let value = this.#texts[flags].get(text)
    if (!value) {
      value = { kind: 'text', text, isWhole, isNumber, isLoose, loosened: undefined }
      this.#texts[flags].set(text, value)
    }
    return value
  }

  external(home: External['home'], given: string): External {
    const name = this.nameOf(home, given)
    const id = `${home} ${name}`
    const value = this.#externals.get(id) ?? { kind: 'external', home, name }
    this.#externals.set(id, value)
    return value
  }

  root(origin: Origin): Reference {
    return this.reference(this.usage.root, origin)
  }

  reference(node: KeyNode, origin: Origin, parent?: KeyNode): Reference {
    const references = this.#references.get(origin) ?? new Map<KeyNode, Reference>()
    const reference = references.get(node) ?? { kind: 'node', node, parent, origin }
    this.#references.set(origin, references.set(node, reference))
    return reference
  }
}
