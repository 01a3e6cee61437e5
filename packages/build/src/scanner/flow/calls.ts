import type { Flow } from './flow.js'
import { ARRAY_METHODS, type Call, FRAMEWORK, PLATFORM } from './known.js'
import { read, suspect } from './members.js'
import { callNode } from './messages.js'
import {
  ANY_TEXT,
  type Closure,
  HOLDER,
  isOpaque,
  isRoot,
  type Site,
  Slot,
  UNKNOWN,
  type Value,
} from './values.js'

const PROMISE_METHODS = new Set(['then', 'catch', 'finally'])
const STORE_METHODS = new Set(['subscribe', 'update', 'set'])

export function newCall(flow: Flow, args: Slot[], to: Slot, site: Site, isSpread?: boolean): Call {
  function invoke(callee: Slot | undefined, given: Slot[]): Slot {
    const result = new Slot()
    if (callee) callAll(callee, newCall(flow, given, result, site))
    return result
  }
  return { flow, args, to, site, isSpread, invoke }
}

export function callAll(callee: Slot, call: Call): void {
  call.flow.watch(callee, (value) => callValue(value, call))
}

function callValue(callee: Value, call: Call): void {
  const { flow, args, to, site } = call
  if (callee.kind === 'function') return void callClosure(callee, call)
  if (callee.kind === 'node' || callee.kind === 'get' || callee.kind === 'miss') {
    callNode(flow, callee, args, to, site)
    return
  }
  if (callee.kind === 'text') return
  if (callee.kind === 'provider') {
    for (const argument of args) flow.entrust(argument, site)
    return void flow.add(to, UNKNOWN, site)
  }
  if (callee.kind === 'localize') {
    flow.usage.formatCalls.push({ site, args: call.isSpread ? undefined : args })
    if (args[0]) flow.escapeAll(args[0], site)
    flow.add(to, ANY_TEXT, site)
    return
  }
  const home = callee.kind === 'external' ? callee.home : undefined
  const models = home === 'platform' ? PLATFORM : home === 'framework' ? FRAMEWORK : undefined
  const model = callee.kind === 'external' && !call.isSpread && models?.get(callee.name)
  if (model) return void model(call)
  flow.escape(callee.kind === 'holder' ? UNKNOWN : callee, site)
  for (const argument of args) {
    if (home === 'foreign') flow.expose(argument, site)
    else flow.escapeAll(argument, site)
  }
  flow.add(to, callee.kind === 'holder' ? HOLDER : UNKNOWN, site)
  // t18n calls back with its objects, which then arrive as unknown values.
  if (callee.kind === 'holder') {
    for (const argument of args) {
      flow.watch(argument, ({ kind }) => {
        if (kind === 'function') flow.usage.isHolderLost = true
      })
    }
  } else if (args[1]) {
    // Vue's `toRef(props, 't')` and Svelte's `$.prop($$props, 't')` read a property.
    flow.watch(args[1], (key) => {
      if (key.kind !== 'text' || !flow.names.has(key.text)) return
      suspect(flow, to, { evidence: 'property', isCertain: false }, site)
    })
  }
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
  callAll(method, call)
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
    read(flow, value, flow.text(name), method, site)
  })
  return method
}
