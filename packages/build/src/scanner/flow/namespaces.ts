// The `t` of i18next and of next-intl, which an application keeps until it has moved all its code.
import { deepestAt } from '../keys.js'
import type { Flow } from './flow.js'
import { callFound, followText, prefixOf, readNode, withoutColon } from './messages.js'
import {
  ANY_TEXT,
  asText,
  type Closure,
  type Lookup,
  type Scoped,
  type Site,
  Slot,
  type Text,
  UNKNOWN,
  type Value,
} from './values.js'

/** What next-intl's `t` has that takes a key as `t` does. */
const VARIANTS = new Set(['rich', 'markup', 'raw'])

/** Calls back with a value, or with each item if it is an array, and with the slot that has it. */
export function eachOf(flow: Flow, slot: Slot, use: (value: Value, source: Slot) => void): void {
  flow.watch(slot, (value) => {
    if (value.kind !== 'object' || value.length === undefined) use(value, slot)
    else flow.watch(flow.allOf(value), (item) => use(item, flow.allOf(value)))
  })
}

/** What an option has been given in some objects. An argument that is not known counts as none. */
export function optionIn(flow: Flow, args: Slot[], name: string, site: Site): Slot {
  const option = new Slot()
  for (const argument of args) {
    flow.watch(argument, (value) => {
      if (value.kind !== 'object' || value.length !== undefined) return
      flow.watch(flow.property(value, name), (each) => {
        // Every property counts as one of several, but this one is written right in the call.
        const isInCall = value.site.module === site.module && value.site.at >= site.at
        const isSpelled = isInCall && each.kind === 'text'
        flow.add(option, isSpelled ? flow.text(each.text, { isWhole: each.isWhole }) : each, site)
      })
    })
  }
  return option
}

/** The starts of the paths in some namespaces of i18next. */
export function prefixesOf(flow: Flow, namespaces: Slot, site: Site): Slot {
  const prefixes = new Slot()
  eachOf(flow, namespaces, (value) => {
    const { text, isWhole } = asText(value)
    flow.add(prefixes, isWhole ? flow.text(prefixOf(flow, text)) : ANY_TEXT, site)
  })
  return prefixes
}

export function readScoped(flow: Flow, from: Scoped, key: Text, to: Slot, site: Site): void {
  const { inner, origin } = from
  const name = key.isWhole ? key.text : undefined
  if (inner) {
    const isT = name !== undefined && (name === '0' || flow.names.has(name))
    if (isT || name === undefined) flow.add(to, inner, site)
    if (!isT) flow.add(to, UNKNOWN, site)
  } else if (name && VARIANTS.has(name)) flow.add(to, from, site)
  else if (name === 'has') {
    from.asker ??= { ...from, origin: flow.leads.guess }
    flow.add(to, from.asker, site)
  } else {
    // A hook of the application's own may have that name, and give a branch.
    flow.watch(from.prefixes, (prefix) => {
      const branch = deepestAt(flow.usage.root, asText(prefix).text)
      readNode(flow, flow.reference(branch, origin), key, to, site)
    })
  }
}

export function callScoped(flow: Flow, callee: Scoped, args: Slot[], to: Slot, site: Site): void {
  const [keys = new Slot(), ...rest] = args
  const { origin } = callee
  const found = new Slot()
  const prefixes = prefixesOf(flow, optionIn(flow, rest, 'ns', site), site)
  flow.copy(callee.prefixes, prefixes, site)
  origin.isCalled = true
  const scoped = { ...callee, prefixes }
  eachOf(flow, keys, (value, source) => {
    if (value.kind === 'function') return select(flow, value, scoped, site)
    const key = asText(value)
    const lookup: Lookup = {
      path: key,
      origin,
      site,
      isFound: false,
      isAtTop: false,
      source,
      scoped,
    }
    flow.leads.lookups.push(lookup)
    const follow = (path: Text, isLoose: boolean): void =>
      followText(flow, flow.root(origin), { ...path, isLoose }, found, site, lookup)
    const isLoose = source !== keys || !!key.isLoose
    const inNamespace = withoutColon(flow, key)
    if (inNamespace) follow(inNamespace, isLoose)
    flow.watch(prefixes, (each) => {
      const prefix = asText(each)
      // With no namespace it is in the default one, which the catalog may have as a branch.
      lookup.isAtTop ||= !prefix.text
      if (prefix.isWhole) {
        const isFirst = !inNamespace && each === prefixes.valueAt(0)
        const path = flow.text(prefix.text + key.text, key)
        if (!inNamespace || key.isWhole) follow(path, isLoose || !isFirst)
      } else if (prefix.text) follow(prefix, true)
      else {
        flow.leads.isScopeLost = true
        follow(key, true)
      }
    })
  })
  callFound(flow, found, rest, to, site)
}

/** i18next's `t(($) => $.cart.title)` */
function select(flow: Flow, selector: Closure, { prefixes, origin }: Scoped, site: Site): void {
  const [param = new Slot()] = selector.params
  selector.isCalled = true
  flow.watch(prefixes, (prefix) => {
    flow.add(param, flow.reference(deepestAt(flow.usage.root, asText(prefix).text), origin), site)
  })
  flow.escapeAll(selector.returns, site)
}
