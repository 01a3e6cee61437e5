// What is made of the leads once the flow has settled. Where it cannot tell, it keeps more.

import { branchesOf, type KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'
import type { Flow } from './flow.js'
import { followText } from './messages.js'
import { carriesT, shareValue } from './sharing.js'
import { checkRoot } from './templates.js'
import { type Closure, type Lookup, type Origin, Slot, UNKNOWN } from './values.js'

/** Each of these may set values flowing again, which the next one must see. */
export const STAGES: ((flow: Flow) => void)[] = [
  (flow) => {
    for (const { object, context, site } of flow.leads.shared.splice(0)) {
      shareValue(flow, object, context, site)
    }
  },
  (flow) => {
    for (const [slot, watcher] of flow.leads.required.splice(0)) {
      if (!slot.size) flow.later(() => watcher(UNKNOWN))
    }
  },
  (flow) => {
    for (const [slot, site] of flow.leads.prefixes.splice(0)) {
      if (!slot.size) flow.add(slot, flow.text(''), site)
    }
  },
  suspectNamesakes,
  (flow) => {
    if (!flow.usage.isHolderLost) return
    const unnamed = flow.root(flow.leads.unnamed)
    for (const [slot, site] of flow.leads.listed.splice(0)) flow.add(slot, unnamed, site)
  },
]

/** A function named `t` that hands its key to no other `t` may read the messages by itself. */
function suspectNamesakes(flow: Flow): void {
  const { namesakes, forwards } = flow.leads
  if (!namesakes.length) return
  const offsets = new Map<ModuleScan, Set<number>>()
  for (const { module, at } of forwards)
    offsets.set(module, (offsets.get(module) ?? new Set<number>()).add(at))
  const origins = new Map<Closure, Origin | undefined>()
  function originOf(closure: Closure): Origin | undefined {
    const { site, traits } = closure
    const isWithin = (at: number) => at >= site.at && at < site.at + (traits.length ?? 0)
    if ([...(offsets.get(site.module) ?? [])].some(isWithin)) return
    return { evidence: 'other', isCertain: false, needsProof: true }
  }
  for (const { closure, slot, site, isLocal } of namesakes.splice(0)) {
    if (!origins.has(closure)) origins.set(closure, originOf(closure))
    const origin = origins.get(closure)
    if (!origin) continue
    origin.needsProof &&= isLocal
    flow.add(slot, flow.root(origin), site)
  }
}

/** The last step, which sets nothing flowing. */
export function conclude(flow: Flow, modules: readonly ModuleScan[]): void {
  const { leads, usage } = flow
  for (const root of leads.roots) checkRoot(flow, root)
  const hasT = ({ values }: Slot) => values.some((each) => carriesT(each))
  for (const { key, value } of leads.provided) if (hasT(value)) usage.sharedNames.add(key)
  usage.isGivenAway = leads.given.some(hasT)
  const open = leads.lookups.filter((each) => each.isAtTop && (leads.isScopeLost || !each.isFound))
  guessNamespaces(flow, open)
  const missed = leads.lookups.filter(({ isFound }) => !isFound)
  if (modules.some(({ mayMatter, text }) => mayMatter && text.includes('fallbackNS'))) {
    guessNamespaces(flow, missed, true)
  }
  // One call may be of several a `t`, and a key need only be in the namespace of one.
  const sites = new Set(missed.map(({ site }) => site))
  const found = leads.lookups.filter(({ site, isFound }) => isFound && sites.has(site))
  const idOf = ({ site, path }: Lookup) => `${site.module.file} ${site.at} ${path.text}`
  const ids = new Set(found.map(idOf))
  for (const lookup of missed) lookup.isFound ||= ids.has(idOf(lookup))
}

/** Looks for keys in every branch, since the `t` that is asked for them may have a namespace. */
function guessNamespaces(flow: Flow, lookups: Lookup[], hasFallback = false): void {
  if (!lookups.length) return
  const { leads, usage } = flow
  const branches = branchesOf(usage.root).slice(hasFallback ? 0 : 1)
  const byFirstKey = new Map<string, Set<KeyNode>>()
  const firstOf = (path: string) => path.split(/[._]/, 1)[0] as string
  for (const branch of branches) {
    for (const key of branch.children.keys()) {
      byFirstKey.set(firstOf(key), (byFirstKey.get(firstOf(key)) ?? new Set<KeyNode>()).add(branch))
    }
  }
  for (const lookup of lookups) {
    const { path, origin, site } = lookup
    if (!path.text || (origin.needsProof && !origin.isProven)) continue
    const isCut = !path.isWhole && firstOf(path.text) === path.text
    for (const branch of isCut ? branches : (byFirstKey.get(firstOf(path.text)) ?? [])) {
      const attempt = { ...lookup, isFound: false }
      const found = new Slot()
      followText(flow, flow.reference(branch, leads.guess), path, found, site, attempt)
      for (const value of found.values) flow.escape(value, site)
      // Where the namespace is known to be the default one, only a branch at the top may be it.
      const isDefault = origin.evidence === 'other' && branch.keys.length === 1
      const isPlausible = leads.isScopeLost || hasFallback || !origin.isCertain || isDefault
      lookup.isFound ||= attempt.isFound && isPlausible
    }
  }
}
