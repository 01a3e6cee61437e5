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
   */
  evidence: 'flow' | 'property' | 'name'
  /** It is never anything but our `t`, so a key that it lacks is a mistake. */
  isCertain: boolean
  /** It, or something in it, is called. */
  isCalled?: boolean
  /** It is used to call a message that exists. */
  isProven?: boolean
}

/** A text, or only the start of one. */
export interface Text {
  kind: 'text'
  text: string
  isWhole: boolean
  isNumber?: boolean
  /** It has met other values on its way, so it may never arrive: its absence is no mistake. */
  isLoose?: boolean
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
}

/** An object or array literal, or the exports of a module. */
export interface Structure {
  kind: 'object'
  site: Site
  /** An array's, as it was written. */
  length?: number
  isModule?: boolean
  properties: Map<string, Slot>
  /** What was written under keys that are not known. */
  others: Slot
  all: Slot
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
  /** `framework`: React, Vue or Svelte. `foreign`: any other package, which may do anything. */
  home: 'platform' | 'framework' | 'foreign'
  /** `Object.keys`, `unref`; empty for a whole module. */
  name: string
}

export type Value =
  | Text
  | Reference
  | Miss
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

/** The values that a variable or an expression may have. */
export class Slot {
  /** Those that have been announced, in order. */
  readonly values: Value[] = []
  readonly watchers: ((value: Value) => void)[] = []
  seen: Set<Value> | undefined
  /** How many values of each sort it has been offered. */
  texts = 0
  origins = 0
  others = 0
  /** That of a `t` which is passed into this slot. */
  origin: Origin | undefined
}

export const UNKNOWN: Value = { kind: 'unknown' }
export const HOLDER: Value = { kind: 'holder' }
export const PROVIDER: Value = { kind: 'provider' }
export const LOCALIZE: Value = { kind: 'localize', isCertain: true }
export const MAYBE_LOCALIZE: Value = { kind: 'localize', isCertain: false }
/** The names that `l` goes by. */
export const LOCALIZE_NAMES: ReadonlySet<string> = new Set(['l', '$l', 'localize'])
export const ANY_TEXT: Text = { kind: 'text', text: '', isWhole: false }

export const isOpaque = ({ kind }: Value): boolean => kind === 'unknown' || kind === 'external'

export function isRoot(value: Value): value is Reference & { kind: 'node' } {
  return value.kind === 'node' && !value.node.keys.length
}

/** A key or a path, as far as it is known. */
export function asText(value: Value): Text {
  return value.kind === 'text' ? value : ANY_TEXT
}
