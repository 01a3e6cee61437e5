// The functions of JavaScript whose effect is known.
import { expose, publish } from './handing.js'
import {
  boxed,
  type Call,
  compile,
  computed,
  element,
  looks,
  type Model,
  newArray,
  same,
  table,
} from './known.js'
import { read, readKeys, spread } from './members.js'
import { ANY_TEXT, isGlobal, LISTED_KEY, Slot, type Structure, UNKNOWN } from './values.js'

const exposes: Model = (call) => {
  for (const argument of call.args) expose(call.flow, argument, call.site)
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
  ['Function', compile],
  [
    'Object.defineProperty Object.defineProperties Reflect.defineProperty Reflect.set',
    (call) => {
      const { flow, args, site } = call
      for (const argument of args) flow.escapeAll(argument, site)
      flow.watch(args[0] ?? new Slot(), (target) => {
        if (isGlobal(target)) publish(flow, args.at(-1) as Slot, site)
      })
      looks(call)
    },
  ],
  // Svelte's runes
  ['$state $state.raw $derived $bindable', boxed],
  ['$derived.by', computed],
])

type Method = (call: Call, array: Structure) => void

function forEach({ flow, args, site, invoke }: Call, array: Structure): Slot {
  if (args[1]) flow.escapeAll(args[1], site)
  return invoke(args[0], [flow.allOf(array), flow.slotOf(ANY_TEXT, site), flow.slotOf(array, site)])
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
      call.flow.copy(call.flow.allOf(array), newArray(call), call.site)
    },
  ],
  [
    'find findLast',
    (call, array) => {
      forEach(call, array)
      call.flow.copy(call.flow.allOf(array), call.to, call.site)
    },
  ],
  [
    'slice toReversed',
    (call, array) => call.flow.copy(call.flow.allOf(array), newArray(call), call.site),
  ],
  ['at', ({ flow, to, site }, array) => flow.copy(flow.allOf(array), to, site)],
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
