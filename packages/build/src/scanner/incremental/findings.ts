// The part of a usage that a scan is made from, which can be taken apart by module and joined again.
import { Usage } from '../flow/usage.js'
import { isMistake, type Site, Slot } from '../flow/values.js'

export type Findings = Pick<Usage, 'uses' | 'misses' | 'calledBranches'>

/** Without what stems from a variable that is merely named `t`, as in `tags.map((t) => t.id)`. */
export function findingsOf(usage: Usage): Findings {
  const uses = usage.uses.filter((use) => usage.counts(use))
  return { uses, misses: usage.misses.filter(isMistake), calledBranches: usage.calledBranches }
}

export function filtered(findings: Findings, keeps: (site: Site) => boolean): Findings {
  const isKept = ({ site }: { site: Site }) => keeps(site)
  const { uses, misses, calledBranches } = findings
  return {
    uses: uses.filter(isKept),
    misses: misses.filter(isKept),
    calledBranches: calledBranches.filter(isKept),
  }
}

/** Without the slots, any of which would keep all of the flow in memory. */
export function detached(usage: Usage): Usage {
  const misses = usage.misses.filter(isMistake).map((miss) => {
    const lookup = miss.lookup && { ...miss.lookup, source: new Slot(), scoped: undefined }
    return { ...miss, lookup }
  })
  return joined(usage, [{ ...usage, misses }])
}

/** A usage with some findings, and with what another knows of where `t` has gone. */
export function joined(known: Usage, parts: readonly Findings[]): Usage {
  const { root, isHolderLost, isGivenAway, sharedNames } = known
  const usage = Object.assign(new Usage(root), { isHolderLost, isGivenAway, sharedNames })
  for (const { uses, misses, calledBranches } of parts) {
    for (const use of uses) usage.uses.push(use)
    for (const miss of misses) usage.misses.push(miss)
    for (const use of calledBranches) usage.calledBranches.push(use)
  }
  return usage
}
