import type { Flow } from './flow.js'
import { FRAMEWORK } from './frameworks.js'
import { entrust, expose } from './handing.js'
import type { Call } from './known.js'
import { LIBRARIES } from './libraries.js'
import { read, SOURCES, suspect } from './members.js'
import { callNode, followText } from './messages.js'
import { callScoped, optionIn } from './namespaces.js'
import { ARRAY_METHODS, PLATFORM } from './platform.js'
import { callProvider, noteProvided } from './sharing.js'
import {
  ANY_TEXT,
  asText,
  type Closure,
  type External,
  HOLDER,
  isForeign,
  isGlobal,
  isOpaque,
  isRoot,
  type Origin,
  type Reference,
  type Site,
  Slot,
  UNKNOWN,
  type Value,
} from './values.js'

const PROMISE_METHODS = new Set(['then', 'catch', 'finally'])
const STORE_METHODS = new Set(['subscribe', 'update', 'set'])

export function newCall(
  flow: Flow,
  args: Slot[],
  to: Slot,
  site: Site,
  { isSpread, isDiscarded }: Pick<Call, 'isSpread' | 'isDiscarded'> = {},
): Call {
  function invoke(callee: Slot | undefined, given: Slot[]): Slot {
    const result = new Slot()
    if (callee) callAll(callee, newCall(flow, given, result, site))
    return result
  }
  return { flow, args, to, site, isSpread, isDiscarded, invoke }
}

const PROVIDES = /^(?:provide|setContext)$/

/** The names with a model, and their starts: `Object.keys`, and `Object`. */
const MODELLED = new Set(
  [...PLATFORM.keys(), ...FRAMEWORK.keys()].flatMap((name) => [name, name.split('.')[0]]),
)

/**
 * An application may use hundreds of globals, and each would flow by itself. Those that have no
 * model differ only in whether they are in `window`, and in how far they have been read.
 */
export function nameOfExternal(home: External['home'], name: string): string {
  const isKept = !name || MODELLED.has(name) || PROVIDES.test(name)
  if (isKept || (home !== 'platform' && home !== 'framework')) return name
  const start = isGlobal({ kind: 'external', home, name }) ? 'window' : '?'
  return name.includes('.') ? `${start}.?` : start
}

export function callAll(callee: Slot, call: Call): void {
  call.flow.watch(callee, (value) => callValue(value, call))
}

export function callValue(callee: Value, call: Call): void {
  const { flow, args, to, site } = call
  if (callee.kind === 'function') return void callClosure(callee, call)
  if (callee.kind === 'node' || callee.kind === 'get' || callee.kind === 'miss') {
    if (isRoot(callee) && callee.origin === flow.leads.unnamed)
      return void callUnnamed(callee, call)
    callNode(flow, callee, args, to, site)
    if (isRoot(callee) && callee.origin.evidence !== 'flow') followOption(callee.origin, call)
    return
  }
  if (callee.kind === 'text') return
  if (callee.kind === 'provider') {
    for (const argument of args) entrust(flow, argument, site)
    return void flow.add(to, UNKNOWN, site)
  }
  if (callee.kind === 'localize') {
    flow.usage.formatCalls.push({ site, args: call.isSpread ? undefined : args })
    if (args[0]) flow.escapeAll(args[0], site)
    flow.add(to, ANY_TEXT, site)
    return
  }
  if (callee.kind === 'scoped') return void callScoped(flow, callee, args, to, site)
  if (callee.kind === 'object' && callee.isContext && args[0]) {
    return void callProvider(flow, callee, args[0], site)
  }
  if (callee.kind !== 'external') return void callUnknown(callee, call)
  const { home, name } = callee
  const models = home === 'platform' ? PLATFORM : home === 'framework' ? FRAMEWORK : LIBRARIES
  const model = !call.isSpread && models.get(name)
  if (model) return void model(call)
  if (PROVIDES.test(name) && args[0] && args[1]) noteProvided(flow, args[0], args[1])
  if (home === 'made') {
    flow.leads.given.push(...args)
    return void callUnknown(callee, call, callee)
  }
  if (!isForeign(callee)) return void callUnknown(callee, call)
  const guess = flow.root(flow.leads.guess)
  if (SOURCES.has(name)) {
    // A wrapper of that name may give `t` itself.
    if (name === 'useI18n' || name === 'getI18n') flow.add(to, guess, site)
    return void callUnknown(HOLDER, call)
  }
  const cause = home === 'undeclared' ? 'handed' : 'passed'
  for (const argument of args) expose(flow, argument, site, cause)
  if (home === 'unresolved') {
    flow.add(to, guess, site)
    flow.watch(args[0] ?? new Slot(), (path) =>
      followText(flow, guess, asText(path), new Slot(), site),
    )
  }
  callUnknown(UNKNOWN, call, home === 'package' ? flow.external('made', '') : UNKNOWN)
}

function callUnknown(callee: Value, { flow, args, to, site }: Call, result = UNKNOWN): void {
  flow.escape(callee.kind === 'holder' ? UNKNOWN : callee, site)
  for (const argument of args) flow.escapeAll(argument, site)
  flow.add(to, callee.kind === 'holder' ? HOLDER : result, site)
  // t18n calls back with its objects, which then arrive as unknown values.
  if (callee.kind === 'holder') {
    for (const argument of args) {
      flow.watch(argument, ({ kind }) => {
        if (kind === 'function') flow.usage.isHolderLost = true
      })
    }
  } else if (args[0] && args[1]) {
    // `app.use(plugin, options)` and `provide(KEY, value)` lead to the package that they name.
    flow.watch(args[0], (first) => {
      if (first.kind !== 'external' || first.home !== 'package') return
      for (const argument of args.slice(1)) expose(flow, argument, site)
    })
    // Vue's `toRef(props, 't')` and Svelte's `$.prop($$props, 't')` read a property.
    flow.watch(args[1], (key) => {
      if (key.kind !== 'text' || !flow.names.has(key.text)) return
      suspect(flow, to, { evidence: 'property', isCertain: false }, site)
    })
  }
}

/** Most often it is a listener, whose result is dropped. */
function callUnnamed(callee: Reference, { flow, args, to, site, isDiscarded }: Call): void {
  if (isDiscarded || !args[0]) return
  callNode(flow, callee, args, to, site)
  flow.watch(args[0], (path) => {
    if (isOpaque(path) || (path.kind === 'text' && !path.isWhole && !path.text)) {
      flow.usage.doubtIfLost(site, 'unnamed')
    }
  })
}

/** `t('title', { ns: 'cart' })`, where `t` may be i18next's. */
function followOption(origin: Origin, { flow, args, site }: Call): void {
  if (args.length < 2 || origin.evidence === 'guess') return
  flow.watch(optionIn(flow, args.slice(1), 'ns', site), () => {
    flow.leads.isScopeLost = true
  })
}

function callClosure(callee: Closure, { flow, args, to, site, isSpread }: Call): void {
  const { params, returns, traits } = callee
  callee.isCalled = true
  for (const [index, argument] of args.entries()) {
    const param = params[index]
    if (param) flow.pass(argument, param, site)
    if (index >= (traits.restFrom ?? Infinity)) flow.escapeAll(argument, site)
  }
  for (const param of isSpread ? params.slice(args.length) : []) flow.add(param, UNKNOWN, site)
  flow.pass(returns, to, callee.site)
}

/** Calls a method of whatever a slot holds. Gives the slot of the methods that are not built in. */
export function callMethod(receiver: Slot, name: string, call: Call): Slot {
  const { flow, args, to, site } = call
  const method = new Slot()
  const isPromise = PROMISE_METHODS.has(name)
  if (isPromise) {
    // A promise stands for its value.
    const unknown = flow.slotOf(UNKNOWN, site)
    if (name !== 'then') flow.copy(receiver, to, site)
    for (const [index, callback] of args.entries()) {
      flow.copy(call.invoke(callback, [name === 'then' && !index ? receiver : unknown]), to, site)
    }
    if (name === 'then' && args.length !== 1) flow.copy(receiver, to, site)
  }
  if (flow.names.has(name)) suspect(flow, method, { evidence: 'property', isCertain: false }, site)
  if (name === 'provide' && args[0] && args[1]) noteProvided(flow, args[0], args[1])
  callAll(method, call)
  const key = flow.text(name)
  flow.watch(receiver, (value) => {
    const isArray = value.kind === 'object' && value.length !== undefined
    const isKey = value.kind === 'node' && value.node.children.has(name)
    const model = isArray && ARRAY_METHODS.get(name)
    if (model) return model(call, value)
    if (isPromise && !isKey && !isOpaque(value) && (isArray || value.kind !== 'object')) return
    if (isRoot(value) && STORE_METHODS.has(name) && !isKey && args[0]) {
      // A Svelte store of `t` hands it to its callback.
      if (name !== 'set') flow.escapeAll(call.invoke(args[0], [flow.slotOf(value, site)]), site)
      return flow.add(to, UNKNOWN, site)
    }
    read(flow, value, key, method, site)
  })
  return method
}
