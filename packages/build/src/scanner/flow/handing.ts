// The ways to hand values to code that is not followed, other than to let them escape.
import type { Flow } from './flow.js'
import type { Cause } from './usage.js'
import {
  asText,
  HOLDER,
  isOpaque,
  isRoot,
  LOCALIZE,
  LOCALIZE_NAMES,
  type Site,
  type Slot,
  type Structure,
  UNKNOWN,
  type Value,
} from './values.js'

/** Calls back with each property of an object. Those under unknown keys have an empty one. */
export function eachProperty(
  flow: Flow,
  object: Structure,
  use: (key: string, slot: Slot) => void,
): void {
  flow.watch(object.keys, (each) => {
    const { text, isWhole } = asText(each)
    if (isWhole) use(text, flow.property(object, text))
  })
  use('', object.others)
}

/** Gives values up to code that may itself read every `t` in them, under whatever name. */
export function expose(flow: Flow, slot: Slot, site: Site, cause: Cause = 'passed'): void {
  const { usage } = flow
  function look(value: Value, at: Site): void {
    if (value.kind === 'scoped') flow.escape(value.inner ?? value, at)
    if (value === HOLDER || value === LOCALIZE) flow.escape(LOCALIZE, at)
    if (value === HOLDER) usage.keep(usage.root, flow.ours, at, cause)
    if (value.kind !== 'object' || !flow.isFirst(cause, value)) return
    flow.watch(flow.allOf(value), (inner) => {
      if (isRoot(inner)) usage.keep(usage.root, inner.origin, value.site, cause)
      else look(inner, value.site)
    })
  }
  flow.watch(slot, (value) => {
    flow.escape(value, site)
    look(value, site)
  })
}

/** Gives values to scripts that no build sees. They may read them, and call what they find. */
export function publish(flow: Flow, slot: Slot, site: Site, cause: Cause = 'global'): void {
  const { usage } = flow
  flow.watch(slot, (value) => {
    if (value === HOLDER || isRoot(value)) {
      const origin = isRoot(value) ? value.origin : flow.ours
      usage.isHolderLost ||= origin.evidence === 'flow'
      if (value === HOLDER) flow.escape(LOCALIZE, site)
      return usage.keep(usage.root, origin, site, cause)
    }
    flow.escape(value.kind === 'scoped' ? (value.inner ?? value) : value, site)
    if (value.kind !== 'object' && value.kind !== 'function') return
    const inner = value.kind === 'object' ? flow.allOf(value) : value.returns
    if (flow.isFirst('publish', value)) publish(flow, inner, site, cause)
  })
}

/** `window[key] = value` */
export function publishAs(flow: Flow, key: string, slot: Slot, site: Site): void {
  // What a handler of an event gives goes to the browser alone.
  if (/^on[a-z]+$/.test(key)) return void flow.escapeAll(slot, site)
  publish(flow, slot, site)
  if (!flow.names.has(key) && !/i18n/i.test(key)) return
  flow.watch(slot, (value) => {
    if (isOpaque(value)) flow.usage.doubtIfLost(site, 'global')
  })
}

/** Gives values to a provider. Its `t` and `l` are followed again from `useI18n` or `t18n/client`. */
export function entrust(flow: Flow, slot: Slot, site: Site, key = ''): void {
  flow.watch(slot, (value) => {
    const isInPlace = isRoot(value)
      ? flow.names.has(key)
      : value === LOCALIZE && LOCALIZE_NAMES.has(key)
    if (isInPlace || value === HOLDER) return
    if (value.kind !== 'object' && value.kind !== 'function') return flow.escape(value, site)
    if (!flow.isFirst('entrust', value)) return
    if (value.kind === 'object') {
      return eachProperty(flow, value, (name, inner) => entrust(flow, inner, value.site, name))
    }
    value.isCalled = true
    for (const param of value.params) flow.add(param, UNKNOWN, site)
    entrust(flow, value.returns, value.site)
  })
}
