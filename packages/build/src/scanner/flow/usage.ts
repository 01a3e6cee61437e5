import { KeyIndex, type KeyNode } from '../keys.js'
import type { Trace } from './trace.js'
import type { Miss, Origin, Reference, Site, Slot } from './values.js'

/** Why a use reaches more than the keys that it names, or may not be a use at all. */
export type Cause =
  /** A key is worked out at run time. */
  | 'dynamic'
  /** The keys or the data of a branch are read. */
  | 'listed'
  /** It goes where it cannot be followed. */
  | 'passed'
  /** An object that has it goes to a function that is neither declared nor imported. */
  | 'handed'
  /** It is put in a global, where any script of the page may read it. */
  | 'global'
  /** What is taken from an object under no name, and so may be `t`, is called with an unknown key. */
  | 'unnamed'
  /** A template of Vue is known only at run time. */
  | 'template'
  /** The key is named, but perhaps not to a `t`, or under a namespace that is not known. */
  | 'guessed'
  /** A call may have an i18next context. */
  | 'context'
  /** The code cannot be parsed. */
  | 'unparsed'
  /** Following it would take too long. */
  | 'complex'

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
  /** The names under which any package may find our `t`: the keys of `provide`, and such as `$t`. */
  readonly sharedNames = new Set<string>()
  /** Whether an object with our `t` is given to something that a package has made. */
  isGivenAway = false
  /** Whether any key is sought by a value, as in `t('a.b')` or `t.a[b]`. */
  hasPaths = false
  readonly index = new KeyIndex()

  /** @param trace Is told where keys are written, for the tools that show or edit them. */
  constructor(
    readonly root: KeyNode,
    readonly trace?: Trace,
  ) {}

  keep(node: KeyNode, origin: Origin, site: Site, cause?: Cause): void {
    if (origin.evidence !== 'guess') this.uses.push({ node, origin, site, cause })
    else if (node !== this.root) this.uses.push({ node, origin, site, cause: 'guessed' })
  }

  /** Notes a doubt that matters only if an object with our `t` has gone out of sight. */
  doubtIfLost(site: Site, cause: Cause): void {
    this.keep(this.root, { evidence: 'property', isCertain: false }, site, cause)
  }

  /** Whether a use is of our `t`. One that names a key is cheap to keep, and so always counts. */
  counts({ node, origin, site, cause }: Use): boolean {
    // The `name` of `Object.values(rows)[0].name` is no message until something there is called.
    if (origin.needsProof && origin.evidence === 'guess')
      return node.shape === 'branch' || !!origin.isCalled
    if (node !== this.root || origin.evidence === 'flow' || origin.isCertain || origin.isProven)
      return true
    // Minifiers call every other function `t`.
    if (origin.needsProof || (origin.evidence === 'name' && site.module.isBuilt)) return false
    if (cause === 'dynamic' && origin.isCalled) return true
    return origin.evidence === 'property' && this.isHolderLost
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
