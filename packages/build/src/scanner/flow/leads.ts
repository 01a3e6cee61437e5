import type { Closure, Lookup, Origin, Site, Slot, Structure, Watcher } from './values.js'

/** What the flow notes on its way, since it can be judged only once nothing changes any more. */
export class Leads {
  /** The origin of what merely could be a `t`. */
  readonly guess: Origin = { evidence: 'guess', isCertain: false }
  /** The same for what is read under no name, which is far more often plain data. */
  readonly unnamed: Origin = { evidence: 'guess', isCertain: false, needsProof: true }
  /** Watchers that must hear of some value, since it decides about others. */
  readonly required: [slot: Slot, watcher: Watcher][] = []
  /** The namespaces of a `t`. With none, it reads from the top. */
  readonly prefixes: [slot: Slot, site: Site][] = []
  /** What is read, under no name, from objects that cannot be followed. */
  readonly listed: [slot: Slot, site: Site][] = []
  /** The application's functions that go by a name of `t`. */
  readonly namesakes: { closure: Closure; slot: Slot; site: Site; isLocal: boolean }[] = []
  /** Where a `t` is asked for a key that is not written there. */
  readonly forwards: Site[] = []
  readonly lookups: Lookup[] = []
  /** The objects that a context of React is given. */
  readonly shared: { object: Structure; context: Structure; site: Site }[] = []
  /** What `provide` and its like are given. */
  readonly provided: { key: string; value: Slot }[] = []
  /** The arguments of the functions that packages have made. */
  readonly given: Slot[] = []
  /** The texts that are given as a `template`. */
  readonly templates: { text: string; site: Site; isCertain: boolean }[] = []
  /** The components that an application of Vue starts from. */
  readonly roots: Structure[] = []
  /** Whether a `t` with a namespace went out of sight, so that any `t` may have one. */
  isScopeLost = false
  /** Whether a template or a library's function goes between modules, or may. Neither shows as a use. */
  needsOthers = false
}
