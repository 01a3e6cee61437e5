import { type Locale, T18nError } from '@t18n/locales'
import { type Entry, pathOf, type Shape, shapeOf } from '../entries/entry.js'
import { DEFAULT_AUTHORITY } from '../entries/origin.js'
import { childOf } from '../entries/prepare.js'
import type { Pipeline } from '../filters/pipeline.js'
import type { Warn } from '../loaders/loader.js'
import type { MessageLocale, MessageReader, MissingKind } from '../messages/call.js'
import { Opaque } from '../opaque.js'
import type { Mapping } from '../source/tree.js'
import { KEY_COST } from './budget.js'

/** What `onMissing` is told. */
export interface Missing {
  kind: MissingKind
  path: string
  /** The reader's locale for a missing key; otherwise the one that wrote the message. */
  locale: string
  /** The placeholder, or the form. */
  name?: string
}

/** `'throw'`, or a function whose result, if it is a string, is shown in place of what is missing. */
export type OnMissing = 'throw' | ((missing: Missing) => unknown)

/** A catalog as one person sees it at one time: a fallback chain, a time zone and a region. */
export interface Reader extends MessageReader<Key> {
  /** The first locale of the chain that has translations. */
  readonly locale: Locale
  readonly chain: readonly string[]
  readonly timeZone?: string
  readonly root: Key
  readonly pipeline: Pipeline
  readonly onMissing?: OnMissing
  readonly warn: Warn
  /** The locale that writes numbers and dates in a text of this locale. */
  formatsOf(locale: MessageLocale): Locale
  decodeEntity(entity: string): string | undefined
  /** Whether the reader may keep something of this cost, which is then taken from the budget. */
  keeps(cost: number): boolean
  /** The same for a missing key. Those can come from requests, so they have a small limit. */
  keepsMiss(name: string): boolean
}

/** A dot further into a path than this is taken as part of a key, which keeps look-up linear. */
const MAX_BRANCH_NAME = 500

const NO_ENTRIES: readonly Entry[] = []

/** A compiled catalog parses a branch in a getter, which listing the names must not set off. */
function isFilled(mapping: Mapping, name: string): boolean {
  const property = Object.getOwnPropertyDescriptor(mapping, name)
  return !!property?.get || property?.value != null
}

/** A mapping under an unknown tag was meant as a message, so it overrules no other locale. */
function authority({ origin, unknownTag, value }: Entry): number {
  return unknownTag && typeof value === 'object' ? Math.min(origin.authority, 1) : origin.authority
}

/** Whether an entry can stand in for another locale's. If not, the application is told once. */
function fits(entry: Entry, model: Entry): boolean {
  const shape = shapeOf(model)
  if (shapeOf(entry) === shape || (entry.open && shape === 'branch')) return true
  const { locale, warn } = entry.origin
  if (entry.origin.authority && !entry.warned) {
    entry.warned = true
    const problem = `"${pathOf(entry)}" is a ${shapeOf(entry)} in ${locale} but a ${shape} in ${model.origin.locale}`
    warn(new T18nError('SHAPE_CONFLICT', `${problem}, so it is skipped. Make them alike.`))
  }
  return false
}

/** A path as one reader sees it: its entries along the chain, the best first. A miss has no shape. */
export class Key extends Opaque {
  /** Its face in the fluent object. */
  node: object | undefined
  /** Whether its parent holds on to it. Only then does it hold on to anything itself. */
  isKept = false
  #children: Map<string, Key> | undefined
  #entries: readonly Entry[] | undefined

  /** @param entries Without them, those after the best are sought only if they are asked for. */
  constructor(
    readonly reader: Reader,
    readonly parent: Key | undefined,
    readonly name: string | undefined,
    readonly best: Entry | undefined,
    readonly shape?: Shape,
    entries?: readonly Entry[],
  ) {
    super()
    this.#entries = entries
  }

  get path(): string {
    return pathOf(this)
  }

  /** The entry that gives its text, if it is a message. */
  get message(): Entry | undefined {
    return this.shape === 'message' ? this.best : undefined
  }

  /** What each locale of the chain has here, the best first. */
  get entries(): readonly Entry[] {
    this.#entries ??= this.best
      ? (this.parent as Key).#search(this.name as string).entries
      : NO_ENTRIES
    return this.#entries
  }

  /** The entries that have keys. Lists and the forms of a plural never mix across locales. */
  #parents(): readonly Entry[] {
    if (this.shape === 'branch') return this.entries
    const { best } = this
    return best && (best.open || this.shape === 'list') ? [best] : NO_ENTRIES
  }

  /** The names of the keys below it. */
  get names(): string[] {
    const names = new Set<string>()
    for (const { value } of this.#parents()) {
      for (const name of Object.keys(value)) {
        if (this.shape === 'list' || isFilled(value as Mapping, name)) names.add(name)
      }
    }
    return [...names]
  }

  /** Whether a name is among those of a branch or a plural. */
  has(name: string): boolean {
    return this.#parents().some(({ value }) => isFilled(value as Mapping, name))
  }

  /** Falls back key by key, among the entries that have the shape of the default locale's. */
  #search(name: string): Key {
    // An untagged plural may be a branch that only looks like one, so its keys fall back too.
    const parents =
      this.shape === 'message' ? this.entries.filter((entry) => entry.open) : this.#parents()
    const found: Entry[] = []
    for (const parent of parents) {
      const entry = childOf(parent, name)
      if (entry) found.push(entry)
    }
    if (!found.length) return new Key(this.reader, this, name, undefined)
    const model = found.reduce((a, b) => (authority(b) > authority(a) ? b : a))
    const entries = found.filter((entry) => fits(entry, model))
    const [best] = entries as [Entry]
    const shape = shapeOf(model)
    if (shape === 'message' && authority(model) === DEFAULT_AUTHORITY) best.fitsDefault = true
    return new Key(this.reader, this, name, best, shape, entries)
  }

  /** Every chain has the default locale, so what one reader has found to fit it serves them all. */
  #resolve(name: string): Key {
    for (const parent of this.shape === 'branch' ? this.entries : NO_ENTRIES) {
      const entry = childOf(parent, name)
      if (entry?.fitsDefault) return new Key(this.reader, this, name, entry, 'message')
      if (entry) break
    }
    return this.#search(name)
  }

  /** @param keepsLeaf False if the caller keeps what it needs of a message or a miss itself. */
  child(name: string, keepsLeaf = true): Key {
    const known = this.#children?.get(name)
    if (known) return known
    const child = this.#resolve(name)
    if (!this.isKept || (!keepsLeaf && child.shape !== 'branch')) return child
    child.isKept = child.shape ? this.reader.keeps(KEY_COST) : this.reader.keepsMiss(name)
    if (child.isKept) this.#children = (this.#children ?? new Map()).set(name, child)
    return child
  }

  /** Follows a dotted path. A key may have dots of its own, as a gettext sentence does. */
  find(path: string): Key {
    const whole = this.child(path, false)
    let best: Key | undefined = whole.shape && whole
    let dot = path.indexOf('.')
    for (; !best?.shape && dot >= 0 && dot < MAX_BRANCH_NAME; dot = path.indexOf('.', dot + 1)) {
      const branch = this.child(path.slice(0, dot), false)
      const below = branch.shape && branch.find(path.slice(dot + 1))
      if (!best || below?.shape) best = below
    }
    return best ?? whole
  }

  /** The same key as its parent keeps it, so that it has one node however it was reached. */
  get kept(): Key {
    return this.isKept || !this.parent ? this : this.parent.kept.child(this.name as string)
  }
}
