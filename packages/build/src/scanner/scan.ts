// What the commands ask of the scanner.
import { analyse } from './analysis.js'
import type { Application } from './application.js'
import { type Doubt, doubtsOf, inOrder, isAboutAll } from './doubts.js'
import type { Usage, Use } from './flow/usage.js'
import type { Miss } from './flow/values.js'
import type { KeyNode } from './keys.js'
import { guessByText } from './mentions.js'
import type { Place } from './module.js'

/** A key that the code asks for in vain. */
export interface Mistake {
  /** The last node that was found. */
  node: KeyNode
  /** The keys after it that do not exist. With none, the node is called though it is no message. */
  missing: string[]
  place: Place
}

/** A key is surely unused only if it is not reached, and no doubt is about the whole catalog. */
export interface Scan {
  /** What the code may show, with all that is below it. */
  reached: Set<KeyNode>
  /** Every place where the code may use keys that it does not plainly name. */
  doubts: Doubt[]
  /** Those doubts about the whole catalog that make a list of unused keys worthless. */
  open: Doubt[]
  mistakes: Mistake[]
  unparsed: { reason: string; place: Place }[]
}

/** The code behind these is most likely read after all: by its words, or as a template. */
const REMOTE = new Set<Doubt['cause']>(['unparsed', 'handed'])

export function scanUsage(app: Application, tree: KeyNode): Scan {
  const usage = analyse(app, tree, true)
  // A context that a call merely might have is found from the bare key's own forms.
  const counted = usage.uses.filter((use) => use.cause !== 'context' && usage.counts(use))
  const named = new Set(counted.map(({ node }) => node))
  const guessed = [...guessByText(app.modules, tree, counted)]
  const uses = [...counted, ...guessed.filter(({ node }) => node === tree || !named.has(node))]
  const doubts = doubtsOf(uses)
  const unparsed = app.modules
    .filter(({ mayMatter }) => mayMatter)
    .flatMap((module) =>
      module.graph.failures.map(({ at, reason }) => ({ reason, place: module.place(at) })),
    )
  return {
    reached: new Set(uses.flatMap(({ node }) => (node === tree ? [] : node))),
    doubts,
    open: doubts.filter((doubt) => isAboutAll(doubt) && !REMOTE.has(doubt.cause)),
    mistakes: mistakesIn(usage),
    unparsed,
  }
}

/** `t` is a common name. One of unknown origin is ours if it is once used as ours. */
function isMistake({ node, origin, lookup, isExcused }: Miss): boolean {
  if (isExcused || lookup?.isFound) return false
  if (origin.isCertain) return true
  // Another's `t` has members of its own.
  if (origin.evidence === 'other') return !!lookup && !!origin.isProven
  return !!origin.isProven || (node.keys.length > 0 && node.shape === 'branch')
}

function mistakesIn({ misses, calledBranches }: Usage): Mistake[] {
  // Other libraries give the data of a branch.
  const isOurs = ({ origin }: Use) => origin.evidence !== 'other' && origin.evidence !== 'guess'
  const called = calledBranches
    .filter(isOurs)
    .map((use): Miss => ({ ...use, kind: 'miss', missing: [] }))
  const mistakes = new Map<string, Mistake>()
  for (const { node, missing, site } of [...misses, ...called].filter(isMistake)) {
    const id = JSON.stringify([site.module.file, site.at, node.keys, missing])
    if (!site.module.isOutside)
      mistakes.set(id, { node, missing, place: site.module.place(site.at) })
  }
  return [...mistakes.values()].sort((a, b) => inOrder(a.place, b.place))
}
