// What the commands ask of the scanner.
import { analyse } from './analysis.js'
import type { Application } from './application.js'
import { type Doubt, doubtsOf, inOrder, isAboutAll } from './doubts.js'
import { Trace } from './flow/trace.js'
import type { Usage, Use } from './flow/usage.js'
import { isMistake, type Miss } from './flow/values.js'
import type { KeyNode } from './keys.js'
import { guessByText } from './mentions.js'
import type { Place } from './module.js'
import { type Namings, namingsOf } from './namings/namings.js'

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
  /**
   * Those doubts about the whole catalog that make a list of unused keys worthless. The ones that
   * may not be about `t` at all come last.
   */
  open: Doubt[]
  mistakes: Mistake[]
  unparsed: { reason: string; place: Place }[]
  /** It lacks what the last edits have changed between modules. */
  isDraft?: true
}

/** The code behind these is most likely read after all: by its words, or as a template. */
const REMOTE = new Set<Doubt['cause']>(['unparsed', 'handed'])

/** A scan that also knows where each key is written, for the tools that show or edit those places. */
export interface DetailedScan extends Scan {
  namings: Namings
  /** What `reached` and `doubts` were made from. */
  uses: Use[]
  /** Whether an object with our `t` has gone out of sight, and may be read in ways that are not seen. */
  isHolderLost: boolean
}

export function scanUsage(app: Application, tree: KeyNode): Scan {
  return scanOf(app, analyse(app, tree, true))
}

export function scanOf(app: Application, usage: Usage): Scan {
  return summarise(app, usage, usesIn(app, usage))
}

/** @param isQuick As for `analyse`. */
export function scanInDetail(app: Application, tree: KeyNode, isQuick = true): DetailedScan {
  const trace = new Trace()
  const usage = analyse(app, tree, isQuick, trace)
  const uses = usesIn(app, usage)
  const { isHolderLost, misses } = usage
  const namings = namingsOf(trace, tree, misses)
  return { ...summarise(app, usage, uses), namings, uses, isHolderLost }
}

function usesIn(app: Application, usage: Usage): Use[] {
  const tree = usage.root
  // A context that a call merely might have is found from the bare key's own forms.
  const counted = usage.uses.filter((use) => use.cause !== 'context' && usage.counts(use))
  const named = new Set(counted.map(({ node }) => node))
  const guessed = [...guessByText(app.modules, tree, counted)]
  return [...counted, ...guessed.filter(({ node }) => node === tree || !named.has(node))]
}

function summarise(app: Application, usage: Usage, uses: Use[]): Scan {
  const tree = usage.root
  const doubts = doubtsOf(uses)
  const unparsed = app.modules
    .filter(({ mayMatter }) => mayMatter)
    .flatMap((module) =>
      module.graph.failures.map(({ at, reason }) => ({ reason, place: module.place(at) })),
    )
  const open = doubts.filter((doubt) => isAboutAll(doubt) && !REMOTE.has(doubt.cause))
  return {
    reached: new Set(uses.flatMap(({ node }) => (node === tree ? [] : node))),
    doubts,
    open: open.sort((a, b) => Number(a.cause === 'unnamed') - Number(b.cause === 'unnamed')),
    mistakes: mistakesIn(usage),
    unparsed,
  }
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
