// How frameworks hand values down a tree: React's contexts, and `provide` and its like.
import type { Flow } from './flow.js'
import { eachProperty } from './handing.js'
import {
  HOLDER,
  isLikelyOurs,
  isRoot,
  type Site,
  type Slot,
  type Structure,
  type Value,
} from './values.js'

/** How deep in a shared object a `t` is looked for. One that lies deeper counts as lost. */
const MAX_DEPTH = 2

/** Whether a value is our `t`, or has it. The answer holds only for what has flowed so far. */
export function carriesT(value: Value, depth = MAX_DEPTH): boolean {
  if (isRoot(value)) return isLikelyOurs(value.origin)
  if (value.kind !== 'object') return value === HOLDER || value.kind === 'scoped'
  const hasT = ({ values }: Slot) => values.some((inner) => carriesT(inner, depth - 1))
  return depth > 0 && [value.others, ...value.properties.values()].some(hasT)
}

/** Only a `t`, and what has one, is followed through a context. The rest escapes. */
export function share(flow: Flow, from: Slot, context: Structure, site: Site): void {
  flow.watch(from, (value) => {
    if (value.kind === 'object') flow.leads.shared.push({ object: value, context, site })
    else shareValue(flow, value, context, site)
  })
}

export function shareValue(flow: Flow, value: Value, context: Structure, site: Site): void {
  if (!carriesT(value)) flow.escape(value, site)
  else flow.pass(flow.slotOf(value, site), flow.property(context, 'value'), site)
}

/** `<Context.Provider value={…}>` */
export function callProvider(flow: Flow, context: Structure, props: Slot, site: Site): void {
  flow.watch(props, (value) => {
    if (value.kind !== 'object') return flow.escape(value, site)
    eachProperty(flow, value, (key, slot) =>
      key === 'value' ? share(flow, slot, context, site) : flow.escapeAll(slot, site),
    )
  })
}

/** `provide(key, value)`, which any package may answer with `inject(key)`. */
export function noteProvided(flow: Flow, key: Slot, value: Slot): void {
  flow.watch(key, (each) => {
    if (each.kind === 'text' && each.isWhole) flow.leads.provided.push({ key: each.text, value })
  })
}

/** The option `provide` of a component or a plugin: an object, or a function that gives one. */
export function noteProvideOption(flow: Flow, option: Slot): void {
  flow.watch(option, (value) => {
    if (!flow.isFirst('provide', value)) return
    if (value.kind === 'function') noteProvideOption(flow, value.returns)
    if (value.kind !== 'object') return
    eachProperty(flow, value, (key, slot) => key && flow.leads.provided.push({ key, value: slot }))
  })
}
