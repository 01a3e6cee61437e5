import { KeyIndex, type KeyNode } from '../keys.js'
import type { Miss, Origin, Reference, Site, Slot } from './values.js'

/**
 * Why a use reaches more than the keys that it names.
 * `dynamic`: a key is worked out at run time. `listed`: the keys or the data of a branch are read.
 * `passed`: it goes where it cannot be followed. `context`: a call may have an i18next context.
 * `unparsed`: the code cannot be parsed. `complex`: following it would take too long.
 */
export type Cause = 'dynamic' | 'listed' | 'passed' | 'context' | 'unparsed' | 'complex'

/** A place where the code may show a node, with all that is below it. */
export interface Use {
  node: KeyNode
  origin: Origin
  site: Site
  cause?: Cause
}

/** What the code does with the catalog. */
export class Usage {
  readonly uses: Use[] = []
  readonly misses: Miss[] = []
  /** Branches and lists that are called as if they were messages. */
  readonly calledBranches: Use[] = []
  /** The calls of `l`. One without arguments is a place where `l` goes out of sight. */
  readonly formatCalls: { site: Site; args?: Slot[] }[] = []
  /** Whether an object with our `t` went out of sight, so that any `x.t` may be ours. */
  isHolderLost = false
  readonly index = new KeyIndex()

  constructor(readonly root: KeyNode) {}

  keep(node: KeyNode, origin: Origin, site: Site, cause?: Cause): void {
    this.uses.push({ node, origin, site, cause })
  }

  /** Keeps `status_open` for `status`, and says whether there is any such key. */
  keepContexts(value: Reference | Miss, site: Site, cause?: Cause): boolean {
    const isMiss = value.kind === 'miss'
    const branch = isMiss ? value.node : value.parent
    const key = isMiss ? value.missing.join('.') : value.node.keys.at(-1)
    const variants = branch ? this.index.startingWith(branch, `${key}_`) : []
    for (const node of variants) this.keep(node, value.origin, site, cause)
    return variants.length > 0
  }
}
