// The functions of React, Vue and Svelte whose effect is known.
import { box, boxed, computed, element, looks, type Model, same, table } from './known.js'
import { share } from './sharing.js'
import { noteCompiled } from './templates.js'
import { Slot, type Structure, UNKNOWN } from './values.js'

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

export const FRAMEWORK = table<Model>([
  ['h createElement createVNode createBlock jsx jsxs jsxDEV', element],
  [
    'compile',
    (call) => {
      if (call.args[0]) noteCompiled(call.flow, call.args[0], call.site)
      looks(call)
    },
  ],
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
