// The functions of JavaScript and of the frameworks whose effect is known. Any other is given up to.
import type { Flow } from './flow.js'
import { entrust, expose, publish } from './handing.js'
import { read, readKeys, spread } from './members.js'
import { callProvider, share } from './sharing.js'
import {
  ANY_TEXT,
  isGlobal,
  isRoot,
  LISTED_KEY,
  PROVIDER,
  type Site,
  Slot,
  type Structure,
  UNKNOWN,
} from './values.js'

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
function newArray({ flow, to, site }: Call): Slot {
  const array = arrays.get(to) ?? flow.object(site, 0)
  arrays.set(to, array)
  flow.addKey(array, ANY_TEXT)
  flow.add(to, array, site)
  return array.others
}

/** A ref, signal or store of `t` counts as `t`. It may be set to anything later. */
function box({ flow, to, site }: Call, content: Slot | undefined): void {
  flow.add(to, UNKNOWN, site)
  if (!content) return
  flow.watch(content, (value) =>
    isRoot(value) ? flow.add(to, value, site) : flow.escape(value, site),
  )
}

const same: Model = ({ flow, args: [first], to, site }) => first && flow.copy(first, to, site)
// Which argument is the content varies: Svelte's `store_get` has it first, but last on a server.
const boxed: Model = (call) => {
  box(call, undefined)
  for (const argument of call.args) box(call, argument)
}
const looks: Model = ({ flow, to, site }) => flow.add(to, UNKNOWN, site)
const exposes: Model = (call) => {
  for (const argument of call.args) expose(call.flow, argument, call.site)
  looks(call)
}
const computed: Model = (call) => {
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
const element: Model = (call) => {
  const { flow, args, site } = call
  const [component = new Slot(), props = new Slot(), ...children] = args
  flow.leads.required.push([component, site])
  flow.watch(component, (value) => {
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

/** One context for each call in the code. It is its own provider, as in React 19. */
const createContext: Model = ({ flow, args: [initial], to, site }) => {
  const context: Structure = { ...flow.object(site), isContext: true }
  flow.addKey(context, flow.text('value'))
  flow.add(flow.property(context, 'Provider'), context, site)
  if (initial) share(flow, initial, context, site)
  flow.add(to, context, site)
}

/** React's `use` also takes a promise, which stands for its value. */
const useContext: Model = (call) => {
  const { flow, args, to, site } = call
  flow.watch(args[0] ?? new Slot(), (value) => {
    if (value.kind !== 'object' || !value.isContext) flow.add(to, value, site)
    else flow.copy(flow.property(value, 'value'), to, site)
  })
  looks(call)
}

const createApp: Model = (call) => {
  const { flow, args } = call
  flow.watch(args[0] ?? new Slot(), (value) => {
    if (value.kind === 'object' && !value.isModule) flow.leads.roots.push(value)
  })
  for (const argument of args) flow.escapeAll(argument, call.site)
  looks(call)
}

function list(call: Call, keys?: Slot, values?: Slot): void {
  const { flow, args, site } = call
  flow.watch(args[0] ?? new Slot(), (value) => {
    if (value.kind === 'node' || keys) readKeys(flow, value, keys ?? new Slot(), site)
    if (values && value.kind === 'node') flow.add(values, UNKNOWN, site)
    else if (values) read(flow, value, LISTED_KEY, values, site)
  })
}

/** Gives a new array of pairs as the result, and the slots of their halves. */
function newPairs(call: Call): [Slot, Slot] {
  const { flow, site } = call
  const pair = flow.object(site, 2)
  for (const key of ['0', '1']) flow.addKey(pair, flow.text(key))
  flow.add(newArray(call), pair, site)
  return [flow.property(pair, '0'), flow.property(pair, '1')]
}

function loop(call: Call): void {
  const { flow, site } = call
  const pair = flow.object(site, 3)
  flow.add(newArray(call), pair, site)
  flow.add(flow.property(pair, '2'), ANY_TEXT, site)
  list(call, flow.property(pair, '1'), flow.property(pair, '0'))
}

export const PLATFORM = table<Model>([
  ['Object.freeze Object.seal Promise.resolve Promise.all', same],
  ['Object.keys Object.getOwnPropertyNames Reflect.ownKeys', (call) => list(call, newArray(call))],
  ['Object.values', (call) => list(call, undefined, newArray(call))],
  ['Object.entries', (call) => list(call, ...newPairs(call))],
  // What the templates' loops are rewritten to: `[item, key]` for each item.
  ['$$loop', loop],
  // And a prop of a component in a template.
  ['$$element', element],
  [
    'Object.assign',
    ({ flow, args: [first = new Slot(), ...rest], to, site }) => {
      flow.copy(first, to, site)
      flow.watch(first, (target) => {
        for (const each of rest) {
          if (isGlobal(target)) publish(flow, each, site)
          else if (target.kind !== 'object') flow.escapeAll(each, site)
          else flow.watch(each, (value) => spread(flow, value, target, site))
        }
      })
    },
  ],
  [
    'JSON.stringify structuredClone Reflect.get Object.getOwnPropertyDescriptor Object.getOwnPropertyDescriptors',
    exposes,
  ],
  [
    'Boolean Number Date parseInt parseFloat isNaN isFinite clearTimeout clearInterval Array.isArray',
    looks,
  ],
  [
    'Math.abs Math.min Math.max Math.floor Math.ceil Math.round Math.pow Math.sqrt Math.sin Math.cos',
    looks,
  ],
  // Svelte's runes
  ['$state $state.raw $derived $bindable', boxed],
  ['$derived.by', computed],
])

export const FRAMEWORK = table<Model>([
  ['h createElement createVNode createBlock jsx jsxs jsxDEV', element],
  ['createContext', createContext],
  ['useContext use', useContext],
  ['createApp createSSRApp', createApp],
  [
    'defineComponent',
    (call) => {
      for (const argument of call.args) call.flow.escapeAll(argument, call.site)
      same(call)
      looks(call)
    },
  ],
  ['forwardRef useCallback markRaw toRaw', same],
  [
    'memo',
    (call) => {
      same(call)
      if (call.args[1]) call.flow.escapeAll(call.args[1], call.site)
    },
  ],
  ['ref shallowRef unref toValue readonly shallowReadonly reactive shallowReactive', boxed],
  ['get safe_get state proxy mutable_source store_get tag tag_proxy writable readable', boxed],
  ['isRef deep_read_state validate_store strict_equals equals', looks],
  ['computed derived_safe_equal untrack createMemo', computed],
  ['useMemo', (call) => call.flow.copy(call.invoke(call.args[0], []), call.to, call.site)],
  [
    // The other argument lists what the effect depends on, which is only compared.
    'useEffect useLayoutEffect useInsertionEffect',
    ({ flow, args: [effect], site }) => effect && flow.escapeAll(effect, site),
  ],
  [
    'legacy_pre_effect',
    ({ args, invoke }) => {
      for (const effect of args) invoke(effect, [])
    },
  ],
  // The assignment that Svelte's `$.set` stands for is in the graph already.
  ['set', (call) => box(call, call.args[1])],
  [
    'derived',
    (call) => {
      const { flow, args, site } = call
      const [stores, derive, initial] = args
      if (!stores || !derive) return computed(call)
      const [current, unknown] = [new Slot(), flow.slotOf(UNKNOWN, site)]
      box({ ...call, to: current }, stores)
      box(call, call.invoke(derive, [current, unknown, unknown]))
      box(call, initial)
    },
  ],
])

type Method = (call: Call, array: Structure) => void

function forEach({ flow, args, site, invoke }: Call, array: Structure): Slot {
  if (args[1]) flow.escapeAll(args[1], site)
  return invoke(args[0], [array.all, flow.slotOf(ANY_TEXT, site), flow.slotOf(array, site)])
}

export const ARRAY_METHODS = table<Method>([
  ['map', (call, array) => call.flow.pass(forEach(call, array), newArray(call), call.site)],
  [
    'forEach some every findIndex findLastIndex',
    (call, array) => {
      forEach(call, array)
      call.flow.add(call.to, ANY_TEXT, call.site)
    },
  ],
  [
    'filter',
    (call, array) => {
      forEach(call, array)
      call.flow.copy(array.all, newArray(call), call.site)
    },
  ],
  [
    'find findLast',
    (call, array) => {
      forEach(call, array)
      call.flow.copy(array.all, call.to, call.site)
    },
  ],
  ['slice toReversed', (call, array) => call.flow.copy(array.all, newArray(call), call.site)],
  ['at', ({ flow, to, site }, array) => flow.copy(array.all, to, site)],
  ['includes indexOf join', ({ flow, to, site }) => flow.add(to, ANY_TEXT, site)],
  [
    'push',
    ({ flow, args, to, site }, array) => {
      for (const argument of args) flow.pass(argument, array.others, site)
      flow.addKey(array, ANY_TEXT)
      flow.add(to, ANY_TEXT, site)
    },
  ],
])
