// What the models of known functions are made of. Values that go to any other are given up.
import type { Flow } from './flow.js'
import { entrust, expose } from './handing.js'
import { callProvider } from './sharing.js'
import { ANY_TEXT, isRoot, PROVIDER, type Site, Slot, type Structure, UNKNOWN } from './values.js'

export interface Call {
  flow: Flow
  args: Slot[]
  to: Slot
  site: Site
  /** The last argument stands for any number of them. */
  isSpread?: boolean
  /** Nothing is done with the result. */
  isDiscarded?: boolean
  /** Calls what a slot holds, and gives the slot of the result. */
  invoke(callee: Slot | undefined, args: Slot[]): Slot
}

export type Model = (call: Call) => void

export function table<M>(rows: [names: string, model: M][]): Map<string, M> {
  return new Map(rows.flatMap(([names, model]) => names.split(' ').map((name) => [name, model])))
}

/** One array for each call in the code, or `list = list.map(f)` would make them without end. */
const arrays = new WeakMap<Slot, Structure>()

/** Gives a new array as the result, and the slot of its items. */
export function newArray({ flow, to, site }: Call): Slot {
  const array = arrays.get(to) ?? flow.object(site, 0)
  arrays.set(to, array)
  flow.addKey(array, ANY_TEXT)
  flow.add(to, array, site)
  return array.others
}

/** A ref, signal or store of `t` counts as `t`. It may be set to anything later. */
export function box({ flow, to, site }: Call, content: Slot | undefined): void {
  flow.add(to, UNKNOWN, site)
  if (!content) return
  flow.watch(content, (value) =>
    isRoot(value) ? flow.add(to, value, site) : flow.escape(value, site),
  )
}

export const same: Model = ({ flow, args: [first], to, site }) =>
  first && flow.copy(first, to, site)
// Which argument is the content varies: Svelte's `store_get` has it first, but last on a server.
export const boxed: Model = (call) => {
  box(call, undefined)
  for (const argument of call.args) box(call, argument)
}
export const looks: Model = ({ flow, to, site }) => flow.add(to, UNKNOWN, site)
/** A template that is compiled at run time may read anything in the data that it is given. */
export const compile: Model = ({ flow, args, to, site }) => {
  for (const argument of args) expose(flow, argument, site)
  flow.add(to, flow.external('package', ''), site)
}

export const computed: Model = (call) => {
  const [getter = new Slot()] = call.args
  box(call, call.invoke(getter, [call.flow.slotOf(UNKNOWN, call.site)]))
  for (const option of call.args.slice(1)) call.flow.escapeAll(option, call.site)
  // Vue also takes `{ get, set }`.
  call.flow.watch(
    getter,
    (value) => value.kind === 'function' || call.flow.escape(value, call.site),
  )
}

/** `h(Component, props, children)`. The framework calls the component, with more than is seen here. */
export const element: Model = (call) => {
  const { flow, args, site } = call
  const [component = new Slot(), props = new Slot(), ...children] = args
  flow.watchRequired(component, (value) => {
    if (value === PROVIDER) return entrust(flow, props, site)
    if (value.kind === 'object' && value.isContext) return callProvider(flow, value, props, site)
    flow.escape(value, site)
    // A component that is only named may be one that a package has registered.
    if (value.kind === 'external') flow.leads.given.push(props)
    if (value.kind === 'external' && value.home === 'package') expose(flow, props, site)
    else flow.escapeAll(props, site)
  })
  for (const child of children) flow.escapeAll(child, site)
  looks(call)
}
