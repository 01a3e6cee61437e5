// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import {
  reachOfModule,
  reachOfModules,
  relativeResolver,
  scanModule,
} from '../../entries/internal.js'
import { tree } from './support.js'

// A program takes a value along a route of moves, each of which hands it to the next under a new
// name. In a move, `V` is the value, `N` the new name, and `NEXT` the rest of the program.
const MOVES = [
  '{ const N = V; NEXT }',
  '{ let N; N = V; NEXT }',
  '{ let N = null; N ??= yes ? V : null; NEXT }',
  '{ const { x: N } = { x: V }; NEXT }',
  '{ let N; ({ t: N } = { t: V }); NEXT }',
  '{ const [, N] = [0, V]; NEXT }',
  '{ const [, N] = [...[0, V]]; NEXT }',
  '{ const { z: N = V } = {}; NEXT }',
  '{ const { y, ...o } = { x: V }; const N = o.x; NEXT }',
  '{ const o = {}, p = o; p[opaque("x")] = V; const N = o.x; NEXT }',
  '{ const N = { ...{ x: V } }.x; NEXT }',
  '{ const N = Object.assign({}, { x: V }).x; NEXT }',
  '{ const N = { get x() { return V } }.x; NEXT }',
  '{ const N = { x: V, get y() { return this.x } }.y; NEXT }',
  '{ const N = { __proto__: { x: V } }.x; NEXT }',
  '{ const N = opaque(V); NEXT }',
  '{ const N = opaque({ t: V }).t; NEXT }',
  '{ const N = opaque({ x: V }).x; NEXT }',
  '{ const N = opaque(() => V)(); NEXT }',
  '{ const N = new Map([[1, V]]).get(1); NEXT }',
  '{ const l = []; l.push(V); const N = l.at(0); NEXT }',
  '{ const l = [0, V]; l.reverse(); const N = l[0]; NEXT }',
  '{ const N = (function* () { yield V })().next().value; NEXT }',
  '{ const N = (function () { return arguments[0] })(V); NEXT }',
  '{ const N = ((_, x) => x)`${V}`; NEXT }',
  '{ const N = new (class { constructor(t) { this.t = t } })(V).t; NEXT }',
  '{ const N = new (class { x = V })().x; NEXT }',
  '{ ((N) => { NEXT })(V) }',
  '{ ((_, N) => { NEXT })(...[0, V]) }',
  '{ ((...all) => { const N = all[0]; NEXT })(V) }',
  '{ (function (N) { NEXT }).call(null, V) }',
  '{ ({ x: V, m() { const N = this.x; NEXT } }).m() }',
  '{ [V].forEach((N) => { NEXT }) }',
  '{ [0].map(() => V).filter(() => yes).map((N) => { NEXT }) }',
  '{ Promise.resolve().then(() => V).then((N) => { NEXT }) }',
  '{ (async () => V)().catch(() => {}).then((N) => { NEXT }) }',
  '{ new Promise((done) => done(V)).then((N) => { NEXT }) }',
  '{ const C = ({ x: N }) => { NEXT }; <C x={V} /> }',
  'for (const N of [V]) { NEXT }',
  'for (const [, N] of Object.entries({ x: V })) { NEXT }',
  'try { throw V } catch (N) { NEXT }',
]
/** The rest of the program goes into a new module, which is reached so. */
const CROSSINGS = [
  ['M.run(V)', 'export function run(N) { NEXT }'],
  ['M.default({ t: V })', 'export default ({ t: N }) => { NEXT }'],
  ['{ <M.C x={V} /> }', 'export function C(props) { const N = props.x; NEXT }'],
  [
    '{ M.box.x = V; M.run() }',
    'export const box = {}; export function run() { const N = box.x; NEXT }',
  ],
]
const READS = [
  'V.a()',
  "V('user.edit')",
  "V(['user', 'name'])",
  "V.$get('errors').gone()",
  'V.errors[opaque("late")]()',
  'V(`errors.${opaque("gone")}`)',
  'Object.values(V.user).map((m) => m())',
  'JSON.stringify(V.errors)',
  'for (const k in V.user) V.user[k]()',
  "V('status', { context: 'open' })",
  "V.status(opaque({ context: 'open' }))",
  '({ ...V.user }).edit()',
  'V[opaque("b")]()',
]
/** What travels, and what the last module does with it. */
const JOURNEYS = [
  ...READS.flatMap((read) => [
    ['load().t', read],
    ['load()', `{ const { t: z } = V; ${read.replaceAll('V', 'z')} }`],
  ]),
  ['load().t.user', 'V.edit()'],
  ['load().t.status', "V({ context: 'open' })"],
  ['load().t.$get', "V('c')()"],
  ["'user.edit'", 'load().t(V)'],
  ["'gone'", "load().t('errors.' + V)"],
  ["['user', 'name']", 'load().t(V)'],
  ["{ context: 'open' }", 'load().t.status(V)'],
]

function write([start, end], route) {
  const files = ['NEXT']
  const put = (code) => files.push(files.pop().replace('NEXT', () => code))
  put(`{ const v = ${start}; NEXT }`)
  let value = 'v'
  for (const [at, [move, isNamedT]] of route.entries()) {
    const name = isNamedT && value !== 't' ? 't' : `v${at}`
    const fill = (code) => code.replace(/\b[VN]\b/g, (mark) => (mark === 'V' ? value : name))
    if (typeof move === 'string') put(fill(move))
    else {
      put(fill(move[0]))
      files.push(`import * as M from './m${files.length}.jsx'\n${files.pop()}`, fill(move[1]))
    }
    value = name
  }
  put(end.replace(/\bV\b/g, value))
  return files.map((code) =>
    code.includes('load()') ? `import { load } from 'virtual:t18n/client'\n${code}` : code,
  )
}

/** A `t` that notes the messages that are shown. */
function recorder(node, shown, parent) {
  const find = (path) =>
    [path]
      .flat()
      .join('.')
      .split('.')
      .reduce((at, key) => at[key], self)
  const show = (options) => {
    const variant = parent.children.get(`${node.keys.at(-1)}_${options?.context}`)
    shown.push((variant ?? node).keys)
  }
  const self =
    node.shape === 'message' ? show : parent ? {} : (path, options) => find(path)(options)
  for (const [key, child] of node.children) self[key] = recorder(child, shown, node)
  Object.defineProperty(self, '$get', { value: find })
  return node.shape === 'message' ? Object.defineProperty(self, 'toJSON', { value: show }) : self
}

async function run(files) {
  const shown = []
  const t = recorder(tree, shown)
  const React = { createElement: (component, props) => component(props) }
  function load(path) {
    if (path === 'virtual:t18n/client') return { load: () => ({ t }) }
    const module = { exports: {} }
    const { code } = transformSync(files[Number(/\d+/.exec(path))], {
      loader: 'jsx',
      format: 'cjs',
    })
    new Function('module', 'require', 'React', 'opaque', 'yes', code)(
      module,
      load,
      React,
      (x) => x,
      true,
    )
    return Object.defineProperty(module.exports, '__esModule', { value: true })
  }
  load('m0')
  await new Promise(setImmediate)
  return shown
}

describe('pruning', () => {
  it('keeps every message that a generated program shows', async () => {
    const move = fc.oneof(
      { arbitrary: fc.constantFrom(...MOVES), weight: 4 },
      { arbitrary: fc.constantFrom(...CROSSINGS), weight: 1 },
    )
    const route = fc.array(fc.tuple(move, fc.boolean()), { maxLength: 5 })
    const numRuns = Number(process.env.RUNS ?? 300)
    let pruned = 0
    const property = fc.asyncProperty(
      fc.constantFrom(...JOURNEYS),
      route,
      async (journey, moves) => {
        const files = write(journey, moves)
        const shown = await run(files)
        expect(shown, files.join('\n')).not.to.eql([])
        const modules = files.map((code, at) => scanModule(code, `m${at}.jsx`))
        const together = [...reachOfModules(modules, tree, relativeResolver(modules)).values()]
        const apart = modules.map((module) => reachOfModule(module, tree))
        for (const reaches of [together, apart]) {
          const keep = reaches.flatMap((reach) => reach.keep)
          const lost = shown.filter(
            (keys) => !keep.some((path) => path.every((key, at) => key === keys[at])),
          )
          expect(lost, files.join('\n---\n')).to.eql([])
        }
        if (together.every(({ keep }) => keep.every((path) => path.length))) pruned++
      },
    )
    await fc.assert(property, { seed: 13, numRuns })
    // Keeping everything would be sound too.
    expect(pruned).to.be.above(numRuns / 3)
  })
})
