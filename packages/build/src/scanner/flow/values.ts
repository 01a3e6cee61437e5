import type { Traits } from '../graph/steps.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'

/** A place in a module. */
export interface Site {
  module: ModuleScan
  at: number
}

/** Where a `t` comes from. */
export interface Origin {
  /**
   * `flow`: it was followed from t18n. `property`: it is the `t` of an object that could not be
   * followed. `name`: it is only a variable of that name, as in `tags.map((t) => t.id)`.
   * `other`: it is a package's or the application's own, and may read the same catalog.
   * `guess`: it has no name, and merely could be a `t`.
   */
  evidence: 'flow' | 'property' | 'name' | 'other' | 'guess'
  /** It is never anything but our `t`, so a key that it lacks is a mistake. */
  isCertain: boolean
  /** It, or something in it, is called. */
  isCalled?: boolean
  /** It is used to call a message that exists. */
  isProven?: boolean
  /** It is most likely something else, so being called is not enough to make it count. */
  needsProof?: boolean
}

/** A text, or only the start of one. */
export interface Text {
  kind: 'text'
  text: string
  isWhole: boolean
  isNumber?: boolean
  /** It has met other values on its way, so it may never arrive: its absence is no mistake. */
  isLoose?: boolean
  /** The same text, loose. */
  loosened?: Text
}

/** `t`, a node below it, or (`get`) the `$get` of one. */
export interface Reference {
  kind: 'node' | 'get'
  node: KeyNode
  parent?: KeyNode
  origin: Origin
}

/** A key that the catalog lacks. */
export interface Miss {
  kind: 'miss'
  /** The last node that was found, and the keys after it. */
  node: KeyNode
  missing: string[]
  origin: Origin
  site: Site
  /** The code allows for it, or goes on to a longer key, or may never ask for it. */
  isExcused?: boolean
  /** Set if the key was given as a text. */
  lookup?: Lookup
}

/** A key that is given as a text to a `t` that may have a namespace. */
export interface Lookup {
  path: Text
  origin: Origin
  site: Site
  /** It is found in one of the places where it is looked for. */
  isFound: boolean
  /** No namespace is known, so it is looked for at the top of the catalog. */
  isAtTop: boolean
  /** The slot that `path` is from. */
  source: Slot
  /** The `t` that is asked, if it has a namespace. */
  scoped?: Scoped
}

/** The `t` of a library that puts a namespace before each key, or the object that has it. */
export interface Scoped {
  kind: 'scoped'
  /** Texts such as `cart.`; an empty one for the top of the catalog. */
  prefixes: Slot
  origin: Origin
  /** It is next-intl's. That of i18next may be asked for a key of any other namespace. */
  isConfined?: boolean
  /** For the result of `useTranslation`, the `t` in it. */
  inner?: Scoped
  /** Its `has`, for which a missing key is no mistake. */
  asker?: Scoped
}

/** An object or array literal, or the exports of a module. */
export interface Structure {
  kind: 'object'
  site: Site
  /** An array's, as it was written. */
  length?: number
  isModule?: boolean
  /** A context of React, whose property `value` has the `t` that its providers are given. */
  isContext?: boolean
  properties: Map<string, Slot>
  /** What was written under keys that are not known. */
  others: Slot
  /** Made by `Flow.allOf`, since few objects are ever read as a whole. */
  all: Slot | undefined
  keys: Slot
}

export interface Closure {
  kind: 'function'
  site: Site
  params: Slot[]
  returns: Slot
  traits: Traits
  isCalled?: boolean
}

/** A global, or an import from a module that is not scanned. */
export interface External {
  kind: 'external'
  /**
   * `framework`: React, Vue or Svelte. `package`: any other. `unresolved`: an import that is not
   * found. `undeclared`: a name that is not declared. These three may do anything.
   * `made`: what a package's function has given, which may be the application's own again.
   */
  home: 'platform' | 'framework' | 'package' | 'unresolved' | 'undeclared' | 'made'
  /** `Object.keys`, `unref`; empty for a whole module. */
  name: string
}

export type Value =
  | Text
  | Reference
  | Miss
  | Scoped
  | Structure
  | Closure
  | External
  | { kind: 'unknown' }
  /** `I18nProvider` or `setI18n`, whose argument comes back only from t18n's own functions. */
  | { kind: 'provider' }
  /** Something of t18n's that has a `t`, or gives an object that does. */
  | { kind: 'holder' }
  /** `l`. One that is not certain only has that name. */
  | { kind: 'localize'; isCertain: boolean }

export type Watcher = (value: Value) => void

/** A list of up to this many items is copied, and so has no room to spare. */
const FEW = 8
/** Up to this many values are searched one by one, which spares a set. */
const MAX_SEARCHED = 32

function appended<T>(list: T[] | undefined, item: T): T[] {
  if (!list) return [item]
  if (list.length < FEW) return list.toSpliced(list.length, 0, item)
  list.push(item)
  return list
}

/**
 * The values that a variable or an expression may have. Most slots have one value and one watcher,
 * and there are very many, so the first of each needs no list.
 */
export class Slot {
  #value: Value | undefined
  #moreValues: Value[] | undefined
  #seen: Set<Value> | undefined
  #watcher: Watcher | undefined
  #moreWatchers: Watcher[] | undefined
  /** How many of the values its watchers have been told of. */
  told = 0
  /** How many values of each sort it has been offered. */
  texts = 0
  origins = 0
  others = 0
  /** That of a `t` which is passed into this slot. */
  origin: Origin | undefined

  get size(): number {
    return this.#value ? 1 + (this.#moreValues?.length ?? 0) : 0
  }

  get values(): Value[] {
    return this.#value ? [this.#value, ...(this.#moreValues ?? [])] : []
  }

  valueAt(index: number): Value {
    return (index ? this.#moreValues?.[index - 1] : this.#value) as Value
  }

  has(value: Value): boolean {
    if (value === this.#value) return true
    return this.#seen ? this.#seen.has(value) : !!this.#moreValues?.includes(value)
  }

  addValue(value: Value): void {
    if (!this.#value) this.#value = value
    else {
      if (this.#moreValues?.length === MAX_SEARCHED) this.#seen = new Set(this.#moreValues)
      this.#seen?.add(value)
      this.#moreValues = appended(this.#moreValues, value)
    }
  }

  addWatcher(watcher: Watcher): void {
    if (this.#watcher) this.#moreWatchers = appended(this.#moreWatchers, watcher)
    else this.#watcher = watcher
  }

  /** Calls the watchers that it has now, and says how many those are. */
  tell(value: Value): number {
    if (!this.#watcher) return 0
    const more = this.#moreWatchers
    const count = more?.length ?? 0
    this.#watcher(value)
    for (let at = 0; at < count; at++) more?.[at]?.(value)
    return count + 1
  }
}

export const UNKNOWN: Value = { kind: 'unknown' }
export const HOLDER: Value = { kind: 'holder' }
export const PROVIDER: Value = { kind: 'provider' }
export const LOCALIZE: Value = { kind: 'localize', isCertain: true }
export const MAYBE_LOCALIZE: Value = { kind: 'localize', isCertain: false }
/** The names that `l` goes by. */
export const LOCALIZE_NAMES: ReadonlySet<string> = new Set(['l', '$l', 'localize'])
export const ANY_TEXT: Text = { kind: 'text', text: '', isWhole: false }

/** Any key of an object that cannot be followed, and so perhaps `t`. */
export const LISTED_KEY: Text = { kind: 'text', text: '', isWhole: false }

const FOREIGN = new Set<External['home']>(['package', 'unresolved', 'undeclared'])

export const isForeign = (value: Value): value is External =>
  value.kind === 'external' && FOREIGN.has(value.home)

/** `window`, or something in it. */
export const isGlobal = (value: Value): boolean =>
  value.kind === 'external' &&
  value.home === 'platform' &&
  /^(?:window|self|globalThis|global|top|parent|document)\b/.test(value.name)

export const isLikelyOurs = ({ evidence, isCertain }: Origin): boolean =>
  isCertain || evidence === 'flow' || evidence === 'property'

export const isOpaque = ({ kind }: Value): boolean => kind === 'unknown' || kind === 'external'

export function isRoot(value: Value): value is Reference & { kind: 'node' } {
  return value.kind === 'node' && !value.node.keys.length
}

/** A key or a path, as far as it is known. */
export function asText(value: Value): Text {
  return value.kind === 'text' ? value : ANY_TEXT
}

/** `t` is a common name. One of unknown origin is ours if it is once used as ours. */
export function isMistake({ node, origin, lookup, isExcused }: Miss): boolean {
  if (isExcused || lookup?.isFound) return false
  if (origin.isCertain) return true
  // Another's `t` has members of its own.
  if (origin.evidence === 'other') return !!lookup && !!origin.isProven
  return !!origin.isProven || (node.keys.length > 0 && node.shape === 'branch')
}
