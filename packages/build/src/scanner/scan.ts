// What `t18n check --src` asks of the scanner.
import { relativeResolver } from './files.js'
import { analyse } from './flow/program.js'
import type { Origin, Site } from './flow/values.js'
import type { KeyNode } from './keys.js'
import type { ModuleScan, Place } from './module.js'
import { counts } from './pruning.js'

/** A key that the code asks for in vain. */
export interface Mistake {
  /** The last node that was found. */
  node: KeyNode
  /** The keys after it that do not exist. With none, the node is called though it is no message. */
  missing: string[]
  place: Place
}

export interface Scan {
  /** What the code may show, with all that is below it. */
  reached: Set<KeyNode>
  /** Where the code may use any key at all. */
  open: Place[]
  mistakes: Mistake[]
  unparsed: { reason: string; place: Place }[]
}

const placeOf = ({ module, at }: Site): Place => module.place(at)

function inOrder(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return a.line - b.line || a.column - b.column
}

export function scanUsage(modules: readonly ModuleScan[], tree: KeyNode): Scan {
  const usage = analyse(modules, tree, relativeResolver(modules))
  const reached = new Set<KeyNode>()
  const open: Place[] = []
  // A report is read by a person, so unlike pruning it does not assume the worst: handing `t` on
  // is no use of any key, and neither is a context that a call merely might have.
  usage.isHolderLost = false
  for (const use of usage.uses) {
    if (use.cause === 'context' || !counts(use, usage)) continue
    if (use.node !== tree) reached.add(use.node)
    else if (use.cause === 'dynamic' || use.cause === 'complex') open.push(placeOf(use.site))
  }

  const mistakes = new Map<string, Mistake>()
  function note(node: KeyNode, missing: string[], origin: Origin, site: Site): void {
    // `t` is a common name. One of unknown origin is ours if it is once used as ours.
    const isOurs = origin.isCertain || origin.isProven || (node !== tree && node.shape === 'branch')
    const id = JSON.stringify([site.module.file, site.at, node.keys, missing])
    if (isOurs) mistakes.set(id, { node, missing, place: placeOf(site) })
  }
  for (const { node, missing, origin, site, isExcused } of usage.misses) {
    if (!isExcused) note(node, missing, origin, site)
  }
  for (const { node, origin, site } of usage.calledBranches) note(node, [], origin, site)

  const unparsed = modules
    .filter(({ mayMatter }) => mayMatter)
    .flatMap((module) =>
      module.graph.failures.map(({ at, reason }) => ({ reason, place: module.place(at) })),
    )
  return {
    reached,
    open: open.sort(inOrder),
    mistakes: [...mistakes.values()].sort((a, b) => inOrder(a.place, b.place)),
    unparsed,
  }
}
