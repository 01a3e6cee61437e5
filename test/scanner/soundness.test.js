// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import fc from 'fast-check'
import {
  reachOfModule,
  reachOfModules,
  relativeResolver,
  scanModule,
  scanUsage,
} from '../../entries/internal.js'
import { run } from './running.js'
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
  '{ const f = (_, N) => { NEXT }; ((...all) => f(...all))(0, V) }',
  '{ const f = (N) => { NEXT }; ((...all) => { all.shift(); f(...all) })(0, V) }',
  '{ const f = (a, b, c, N) => { NEXT }; ((...all) => f(...all))(0, 0, 0, V) }',
  '{ window.x = V; const N = window.x; NEXT }',
  '{ const C = R.createContext(), K = () => { const N = R.useContext(C); NEXT }; <C.Provider value={V}>{R.createElement(K)}</C.Provider> }',
  '{ const C = R.createContext(), K = () => { const N = R.use(C).t; NEXT }; <C value={{ t: V }}>{R.createElement(K)}</C> }',
  '{ const C = R.createContext({ x: V }), K = () => { const N = Object.values(R.useContext(opaque(C)))[0]; NEXT }; <C value={{ x: V }}>{R.createElement(K)}</C> }',
  '{ const C = R.createContext(); <C value={V}>{R.createElement(C.Consumer, null, (N) => { NEXT })}</C> }',
  '{ const app = Vue.createSSRApp({ setup() { const N = Vue.inject("k").t; NEXT; return () => null } }); app.provide("k", { t: V }); mount(app) }',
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
/** The ways from a `t` to the `z` of a read. The second text is a package, `widget`. */
const WAYS = [
  ['{ const z = V; READ }'],
  ['{ const z = Object.values(opaque({ t: V }))[0]; READ }'],
  ['{ const o = opaque({ t: V }); for (const key in o) { const z = o[key]; READ } }'],
  ['{ A.setI18n({ t: V }); const z = A.t; READ }'],
  ['{ window.t = V; evaluate(TEXT("const z = window.t; READ")) }'],
  ['{ Object.assign(window, { app: { t: V } }); evaluate(TEXT("const z = window.app.t; READ")) }'],
  [
    '{ const app = Vue.createSSRApp(W.default); app.provide("i18n", { t: V }); mount(app) }',
    'export default { setup() { const z = Vue.inject("i18n").t; READ; return () => null } }',
  ],
  [
    '{ const app = Vue.createSSRApp(W.default); app.config.globalProperties.$t = V; mount(app) }',
    'export default { render() { const z = this.$t; READ; return null } }',
  ],
  [
    'mount(Vue.createSSRApp(() => Vue.h(W.default, { t: V })))',
    'export default { props: ["t"], render() { const z = this.t; READ; return null } }',
  ],
]
const TEMPLATES = [
  `'<p>{{ t.a() }}</p>'`,
  `'<p :title="t.user' + '.edit()" />'`,
  '`<p v-for="k in [\'gone\']">{{ t.errors[k]() }}</p>`',
  '`<p>{{ t("${opaque("b")}") }}</p>`',
  `opaque('<p>{{ t.c() }}</p>')`,
]
/** What travels, what the last module does with it, and perhaps a package. */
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
const OTHER_JOURNEYS = [
  ...TEMPLATES.map((template) => [
    'load()',
    `mount(Vue.createSSRApp({ setup: () => ({ ...V }), template: ${template} }))`,
  ]),
  [
    'load()',
    'W.create().start({ t: V.t })',
    'export const create = () => ({ start: ({ t: n }) => n.user.edit() })',
  ],
  [
    'load()',
    'W.create().start({ t: V.t }, "user.edit")',
    'export const create = () => ({ start: (o, key) => o.t(key) })',
  ],
  ['(...all) => load().t(...all)', "V('status', { context: 'open' })"],
  ["(key) => load().t('user.' + key)", "V('edit')"],
  ["(() => { const t = (key) => elsewhere(key); t('a'); return t })()", "V('user.edit')"],
  ["I.useTranslation('user').t", "V('edit'), V('errors:gone'), V('late', { ns: 'errors' })"],
  ["I.useTranslation(['errors', 'user'])[0]", "V(['nope', 'gone']), V(opaque('late'))"],
  ["I.useTranslation('user')", "V.t('edit'), V.t(opaque('errors:gone'))"],
  ["I.useTranslation(undefined, { keyPrefix: 'user' })", "V.t('name')"],
  ["'user'", "I.useTranslation(V).t('name')"],
  ["X.default.getFixedT(null, 'translation', 'errors')", "V('gone')"],
  ["T.useTranslations('user')", "V('edit')"],
  ["'errors'", "T.useTranslations(V)('late')"],
]
const IMPORTS = [
  ['load(', "{ load } from 'virtual:t18n/client'"],
  ['A.', "* as A from 't18n/client'"],
  ['R.', "* as R from 'react'"],
  ['Vue.', "* as Vue from 'vue'"],
  ['I.', "* as I from 'react-i18next'"],
  ['X.', "* as X from 'i18next'"],
  ['T.', "* as T from 'next-intl'"],
  ['W.', "* as W from 'widget'"],
]

function withImports(code) {
  const needed = IMPORTS.filter(([mark]) => code.includes(mark))
  return needed.map(([, clause]) => `import ${clause}\n`).join('') + code
}

function along([way, widget], read) {
  const fill = (code) =>
    code
      ?.replace('READ', () =>
        (read.startsWith('for') ? read : `opaque(${read})`).replaceAll('V', 'z'),
      )
      .replace(/TEXT\("(.*)"\)\)/, (_, text) => `${JSON.stringify(text)})`)
  return ['load().t', fill(way), fill(widget)]
}

function write([start, end, widget = ''], route) {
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
  const named = files.map((code, at) => [`./m${at}.jsx`, withImports(code)])
  return Object.fromEntries([...named, ['widget', withImports(widget)]])
}

const covers = (paths) => (keys) => paths.some((path) => path.every((key, at) => key === keys[at]))

/** Runs a program and scans it. Says whether anything was pruned. */
async function verify(journey, moves) {
  const { widget, ...files } = write(journey, moves)
  const listing = [...Object.values(files), widget].join('\n---\n')
  const shown = await run({ ...files, widget })
  expect(shown, listing).not.to.eql([])
  const modules = Object.entries(files).map(([file, code]) => scanModule(code, file))
  const relative = relativeResolver(modules)
  const app = {
    modules,
    resolve: (source, importer) => relative(source, importer) ?? '',
    packages: () => [[scanModule(widget, 'node_modules/widget/index.js')]],
  }
  const lacking = (paths) => shown.filter((keys) => !covers(paths)(keys))

  const keep = [...reachOfModules(app, tree).values()].flatMap((reach) => reach.keep)
  expect(lacking(keep), `pruned: ${listing}`).to.eql([])
  if (JOURNEYS.includes(journey)) {
    const apart = modules.flatMap((module) => reachOfModule(module, tree).keep)
    expect(lacking(apart), `pruned apart: ${listing}`).to.eql([])
  }

  const { reached, doubts, mistakes } = scanUsage(app, tree)
  const isOpen = doubts.some(({ keys, isPartial }) => !keys.length && !isPartial)
  const used = Array.from(reached, ({ keys }) => keys)
  // The check itself adds the contexts of a key, which it knows from the catalog.
  if (covers(used)(['status'])) used.push(['status_open'])
  const unused = isOpen ? [] : lacking(used)
  expect(unused, `unused: ${listing}`).to.eql([])
  expect(
    mistakes.map(({ missing }) => missing),
    `undefined: ${listing}`,
  ).to.eql([])
  return keep.every((path) => path.length)
}

describe('pruning and check', function () {
  this.timeout(120_000)
  const move = fc.oneof(
    { arbitrary: fc.constantFrom(...MOVES), weight: 4 },
    { arbitrary: fc.constantFrom(...CROSSINGS), weight: 1 },
  )
  const ways = fc.tuple(fc.constantFrom(...WAYS), fc.constantFrom(...READS))
  const KINDS = [
    ['in its own code', fc.constantFrom(...JOURNEYS), 300, 5],
    ['through a listing, a global or a package', ways.map((each) => along(...each)), 150, 2],
    ['through a template, a wrapper or a namespace', fc.constantFrom(...OTHER_JOURNEYS), 150, 2],
  ]
  for (const [title, journeys, runs, maxLength] of KINDS) {
    it(`know every message that a generated program shows ${title}`, async () => {
      const route = fc.array(fc.tuple(move, fc.boolean()), { maxLength })
      const numRuns = Number(process.env.RUNS ?? runs)
      let pruned = 0
      const property = fc.asyncProperty(journeys, route, async (journey, moves) => {
        if (await verify(journey, moves)) pruned++
      })
      await fc.assert(property, { seed: 13, numRuns })
      // Keeping everything would be sound too.
      expect(pruned).to.be.above(numRuns / 5)
    })
  }
})
