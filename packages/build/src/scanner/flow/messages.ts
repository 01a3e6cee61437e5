// What reading and calling do to `t` and the nodes below it.
import { isReserved } from '@t18n/core/fluent/names.js'
import { type KeyNode, nodesAt, splitsOf } from '../keys.js'
import type { Flow } from './flow.js'
import {
  ANY_TEXT,
  asText,
  isOpaque,
  isRoot,
  type Lookup,
  type Miss,
  type Reference,
  type Site,
  Slot,
  type Text,
  UNKNOWN,
} from './values.js'

const FUNCTION_METHODS = new Set(['call', 'apply', 'bind'])
const LISTING_HELPERS = new Set(['$keys', '$data', 'toJSON'])
/** Ends `node = node.next` in a loop. */
const MAX_MISSING = 12

export function readNode(flow: Flow, from: Reference, key: Text, to: Slot, site: Site): void {
  const { node, origin } = from
  const { usage } = flow
  const name = key.text
  const isTop = node === usage.root
  usage.trace?.member(from, key, to, site)
  if (!key.isWhole || key.isLoose) flow.leads.forwards.push(site)
  if (!key.isWhole) {
    keepStartingWith(flow, from, node, name, site)
    // `t['$' + name]` may be a helper.
    if (name[0] === '$') usage.keep(node, origin, site, 'dynamic')
    flow.add(to, UNKNOWN, site)
    return
  }
  if (name === '$get') return void flow.add(to, { ...from, kind: 'get' }, site)
  if (isReserved(name)) {
    const cause = LISTING_HELPERS.has(name) && node.shape === 'branch' ? 'listed' : undefined
    if (!isTop || cause)
      usage.keep(node, origin, site, isTop && name === '$data' ? 'dynamic' : cause)
    if (node.shape === 'message') usage.keepContexts(from, site, 'context')
    flow.add(to, UNKNOWN, site)
    return
  }
  // `t` may be in a Vue ref.
  const isRef = isTop && name === 'value'
  if (isRef) flow.add(to, from, site)
  const child = node.children.get(name)
  if (child) return void arrive(flow, from, node, child, to, site)
  if (isRef) return
  if (
    node.shape === 'list' ||
    (FUNCTION_METHODS.has(name) && (isTop || node.shape === 'message'))
  ) {
    flow.escape(from, site)
    flow.add(to, UNKNOWN, site)
    return
  }
  miss(flow, { kind: 'miss', node, missing: [name], origin, site, isExcused: key.isLoose }, to)
}

export function readMiss(flow: Flow, from: Miss, key: Text, to: Slot, site: Site): void {
  if (key.isWhole && (key.text === '$or' || key.text === '$translated')) from.isExcused = true
  if (!key.isWhole || isReserved(key.text) || from.missing.length >= MAX_MISSING) {
    flow.add(to, UNKNOWN, site)
    return
  }
  // Only the longest key of a chain is reported, and only a chain is followed.
  const isChain = from.site.at === site.at && from.site.module === site.module
  const isExcused = from.isExcused
  if (!isChain) return void flow.add(to, UNKNOWN, site)
  from.isExcused = true
  flow.usage.trace?.member(from, key, to, site)
  miss(flow, { ...from, missing: [...from.missing, key.text], isExcused }, to)
}

function miss(flow: Flow, value: Miss, to: Slot): void {
  if (value.origin.evidence === 'guess') return
  flow.usage.misses.push(value)
  // A key that has only contexts or numbered forms is not in every tree.
  flow.usage.keepContexts(value, value.site, 'context')
  flow.add(to, value, value.site)
}

function arrive(
  flow: Flow,
  from: Reference,
  parent: KeyNode,
  node: KeyNode,
  to: Slot,
  site: Site,
): void {
  // A form, or an item of a list, is part of what has been kept already.
  if (parent.shape === 'branch' && node.shape !== 'branch') flow.usage.keep(node, from.origin, site)
  flow.add(to, flow.reference(node, from.origin, parent), site)
}

function keepStartingWith(
  flow: Flow,
  from: Reference,
  node: KeyNode,
  prefix: string,
  site: Site,
): void {
  flow.usage.hasPaths = true
  const isWhole = !prefix || node.shape !== 'branch'
  for (const each of isWhole ? [node] : flow.usage.index.startingWith(node, prefix)) {
    flow.usage.keep(each, from.origin, site, node.shape === 'branch' ? 'dynamic' : undefined)
  }
}

/** Follows the first argument of `t()` or `$get()`: a dotted path, or an array of keys. */
function follow(flow: Flow, from: Reference, path: Slot, to: Slot, site: Site): void {
  flow.watch(path, (value) => {
    if (value.kind !== 'object' || value.length === undefined) {
      return lookUp(flow, from, asText(value), path, to, site)
    }
    flow.watch(value.others, () => followText(flow, from, ANY_TEXT, to, site))
    let current = flow.slotOf(from, site)
    for (let index = 0; index < value.length; index++) {
      const next = new Slot()
      const keys = flow.property(value, String(index))
      flow.usage.trace?.items.add(keys)
      const isLiteral = value.site.module === site.module && value.site.at > site.at
      flow.watch(current, (above) => {
        flow.watch(keys, (each) => {
          const key = asText(each)
          const spelled = isLiteral && keys.size === 1 ? { ...key, isLoose: false } : key
          if (above.kind === 'node') followText(flow, above, spelled, next, site)
          else if (above.kind === 'miss') readMiss(flow, above, key, next, site)
          else flow.add(next, UNKNOWN, site)
        })
      })
      current = next
    }
    flow.copy(current, to, site)
  })
}

/** A `t` that was not followed from t18n may be i18next's, which reads `cart:pay` too. */
function lookUp(flow: Flow, from: Reference, path: Text, source: Slot, to: Slot, site: Site): void {
  const { origin } = from
  if (!isRoot(from) || origin.evidence === 'flow' || origin.evidence === 'guess') {
    return void followText(flow, from, path, to, site)
  }
  const lookup = { path, origin, site, isFound: false, isAtTop: true, source }
  flow.leads.lookups.push(lookup)
  const inNamespace = withoutColon(flow, path)
  if (inNamespace) followText(flow, from, { ...inNamespace, isLoose: true }, to, site, lookup)
  followText(flow, from, path, to, site, lookup)
}

/** The start of the paths in a namespace of i18next. One that is no branch lies at the top. */
export function prefixOf({ usage }: Flow, namespace: string): string {
  return nodesAt(usage.root, namespace).some(({ shape }) => shape === 'branch')
    ? `${namespace}.`
    : ''
}

/** The namespace that a key starts with. To i18next, a key with a space before its colon is a sentence. */
export function namespaceIn(key: string): string | undefined {
  return /^([\p{L}\p{N}_/.-]+):(?!\s)/u.exec(key)?.[1]
}

/** The path that `cart:pay` stands for. Undefined for a key with no namespace. */
export function withoutColon(flow: Flow, key: Text): Text | undefined {
  const namespace = namespaceIn(key.text)
  if (namespace === undefined) return
  const rest = key.text.slice(namespace.length + 1).replaceAll(':', '.')
  return flow.text(prefixOf(flow, namespace) + rest, key)
}

export function followText(
  flow: Flow,
  from: Reference,
  path: Text,
  to: Slot,
  site: Site,
  lookup?: Lookup,
): void {
  if (!path.isWhole || path.isLoose) flow.leads.forwards.push(site)
  flow.usage.hasPaths = true
  flow.usage.trace?.path(from, path, to, site, lookup)
  const splits = splitsOf(from.node, path.text)
  let isFound = false
  for (const [node, rest] of splits) {
    const child = path.isWhole ? node.children.get(rest) : undefined
    if (child) arrive(flow, from, node, child, to, site)
    if (!path.isWhole) keepStartingWith(flow, from, node, rest, site)
    else if (node.shape !== 'branch') flow.usage.keep(node, from.origin, site)
    isFound ||= !!child
  }
  if (!path.isWhole) return void flow.add(to, UNKNOWN, site)
  if (isFound && lookup) lookup.isFound = true
  if (isFound) return
  // A sentence, as gettext has for a key, is not split at its full stops.
  const isSentence = /\s/.test(path.text.trim())
  let [node, rest] = splits.at(isSentence ? 0 : -1) as [KeyNode, string]
  const missing = isSentence ? [rest] : rest.split('.')
  while (missing.length > 1 && node.children.has(missing[0] as string)) {
    node = node.children.get(missing.shift() as string) as KeyNode
  }
  if (node.shape !== 'branch' && missing.length === 1 && node.children.has(missing[0] as string)) {
    flow.add(to, UNKNOWN, site)
    return
  }
  // No `t` but a translator is called with a dotted path.
  const isUnknown = from.origin.evidence === 'name' || from.origin.evidence === 'property'
  const isPath = isUnknown && !lookup?.isFound && /^\w+\.\w[\w.]*$/.test(path.text.trim())
  const isExcused = path.isLoose || (path.isNumber && node === flow.usage.root)
  const origin = isPath ? { ...from.origin, isCertain: true } : from.origin
  miss(flow, { kind: 'miss', node, missing, origin, site, lookup, isExcused }, to)
}

export function callNode(
  flow: Flow,
  callee: Reference | Miss,
  args: Slot[],
  to: Slot,
  site: Site,
): void {
  const [path, ...rest] = args
  callee.origin.isCalled = true
  if (callee.kind === 'get') {
    if (path)
      follow(flow, flow.reference(callee.node, callee.origin, callee.parent), path, to, site)
  } else if (!isRoot(callee)) callMessage(flow, callee, args, to, site)
  // With no argument, it is a getter that Svelte or Solid has put round `t`.
  else if (!path) flow.add(to, callee, site)
  else {
    const found = new Slot()
    follow(flow, callee, path, found, site)
    callFound(flow, found, rest, to, site)
  }
}

/** Calls the messages that a path has led to. */
export function callFound(flow: Flow, found: Slot, args: Slot[], to: Slot, site: Site): void {
  flow.add(to, ANY_TEXT, site)
  for (const argument of args) readArgument(flow, argument, site)
  flow.watch(found, (value) => {
    if (value.kind === 'node' || value.kind === 'miss') noteCall(flow, value, args, site)
  })
}

function callMessage(
  flow: Flow,
  callee: Reference | Miss,
  args: Slot[],
  to: Slot,
  site: Site,
): void {
  noteCall(flow, callee, args, site)
  for (const argument of args) readArgument(flow, argument, site)
  flow.add(to, ANY_TEXT, site)
}

/** A message reads its arguments, but does not change them. */
function readArgument(flow: Flow, argument: Slot, site: Site): void {
  flow.watch(argument, (value) => {
    if (value.kind === 'object') flow.escapeAll(flow.allOf(value), site)
    else flow.escape(value, site)
  })
}

function noteCall(flow: Flow, callee: Reference | Miss, args: Slot[], site: Site): void {
  const { usage } = flow
  const { node, origin } = callee
  if (callee.kind !== 'miss' && node.shape === 'message') origin.isProven = true
  else if (callee.kind !== 'miss') {
    usage.keep(node, origin, site)
    usage.calledBranches.push({ node, origin, site })
  }
  for (const argument of args) {
    flow.watch(argument, (value) => {
      if (isOpaque(value)) usage.keepContexts(callee, site, 'context')
      if (value.kind !== 'object') return
      flow.watch(value.keys, (each) => {
        const key = asText(each)
        if (!key.isWhole) usage.keepContexts(callee, site, 'context')
        if (key.text !== 'context' || !usage.keepContexts(callee, site)) return
        if (callee.kind === 'miss') callee.isExcused = true
      })
    })
  }
}
