// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import { scanModule } from '../../entries/internal.js'
import { kept, keptByFile, reachOf } from './support.js'

const LOAD = "import { load } from 'virtual:t18n/client'\n"
const OURS = `${LOAD}const i18n = await load('de'); const { t } = i18n;\n`

function each(cases, before = '') {
  for (const [code, expected] of cases) {
    it(`${code} keeps ${expected || 'nothing'}`, () =>
      expect(kept(before + code)).to.equal(expected))
  }
}

describe('what one module reaches', () => {
  describe('by key', () =>
    each(
      [
        ["t.a(); t('user.edit'); t['b']; i18n.t.c(); t.nope()", 'a b c user.edit'],
        [
          'const x = t, { user: { edit: e } } = x; e(); const { t: y } = i18n; y.a()',
          'a user.edit',
        ],
        ["const key = c ? 'a' : 'b'; t(key)", 'a b'],
        ["let key = 'a'; if (c) key = 'b'; t[key]()", 'a b'],
        ["const area = 'user'; t(`${area}.${c ? 'edit' : 'name'}`)", 'user.edit user.name'],
        ["const KEYS = ['a', 'b']; KEYS.map((key) => t(key)); t(KEYS[i])", 'a b'],
        ["const BY = Object.freeze({ x: 'a', y: 'b' }); t(BY.x)", 'a'],
        ["for (const { key } of [{ key: 'a' }, { key: 'c' }]) t(key)", 'a c'],
        ['for (const [key] of Object.entries({ a: 1, b: 2 })) t(key)', 'a b'],
        ["const say = (key) => t(key); say('a')", 'a'],
        ["const KEYS = ['a']; KEYS.push('b'); t(KEYS[i])", 'a b'],
        ["const KEYS = ['a']; change(KEYS); t(KEYS[0])", '*'],
        ["let key = 'a'; key += x; t(key)", 'a'],
        ['t.errors[code]()', 'errors'],
        ["t('errors.g' + code)", 'errors.gone'],
        ["t(['errors', code])", 'errors'],
        ["t.$get('user').edit(); t.errors.$get(code)", 'errors user.edit'],
        ['t(key)', '*'],
        ['t.days.map(String)', 'days'],
        ["t.status(); t('status', { count: 1 })", 'status'],
        ["t('status', { context })", 'status status_open'],
        ['t.status(options)', 'status status_open'],
        ['<Trans of={t.status} values={values} />', 'status status_open'],
        ["eval('t.a()')", '*'],
        ['t.a(); const = ;', '*'],
      ],
      OURS,
    ))

  describe('by listing', () =>
    each(
      [
        'X.$keys',
        'X.$data()',
        'Object.keys(X)',
        'Object.values(X)',
        '({ ...X })',
        'for (k in X);',
        'JSON.stringify(X)',
        'const { ...rest } = X',
        "'k' in X",
      ].flatMap((code) => [
        [code.replace('X', 't.errors'), 'errors'],
        [code.replace('X', 't'), '*'],
      ]),
      OURS,
    ))

  describe('by handing on', () =>
    each(
      [
        ['show(t.errors)', 'errors'],
        ['show(t)', '*'],
        ["import { Child } from './child.js'; <Child tr={t} />", '*'],
        ["import { Child } from './child.js'; <Child t={t} />", ''],
        ["import { Child } from 'widgets'; <Child t={t} />", '*'],
        ["import { use } from 'widgets'; use(i18n)", '*'],
        ['function Child({ tr }) { return tr.a() }; <Child tr={t} />', 'a'],
        ['function render(x) { x.a() }; render(t)', 'a'],
        ['function render() { arguments[0].a() }; render(t)', '*'],
        ['const o = { x: t, m() { this.x.a() } }; o.m()', '*'],
        ['class View { constructor(t) { this.t = t } m() { this.t.a() } }; new View(t)', 'a'],
        ['class View { constructor(t) { this.x = t } }; new View(t)', '*'],
        ['Object.values(i18n)[0].a()', 'a'],
        ['JSON.stringify(i18n)', '*'],
        ['load(code).then(({ t: x }) => x.a())', 'a'],
        ['const [{ t: x }] = await Promise.all([load(code)]); x.a()', 'a'],
        ['export { t }', ''],
        ['export { t as tr }', '*'],
        ['export default t', '*'],
        ['export const useT = () => t', '*'],
        ['export const { errors } = t', 'errors'],
        [
          "import { useEffect, useMemo } from 'react'; useEffect(() => t.a(), [t]); useMemo(() => t, [t]).b()",
          'a b',
        ],
      ],
      OURS,
    ))

  describe('in an ordinary application', () =>
    each([
      [`${LOAD}export const { t, l } = await load(x)`, ''],
      [`${LOAD}let t; ({ t } = await load(x)); t.a()`, 'a'],
      ["import { t } from './i18n.js'; t.a()", 'a'],
      ["import { t as tr } from './i18n.js'; show(tr)", '*'],
      ["export { t as tr } from './i18n.js'", '*'],
      ["import * as all from './i18n.js'; all.t.a()", 'a'],
      [
        "import { useI18n } from 't18n/react'; export default () => { const { t } = useI18n(); return <p>{t.a()}</p> }",
        'a',
      ],
      ['export function Child({ t }) { return t.a() }', 'a'],
      ['export const Child = (props) => show(props.t)', '*'],
      ['for (const t of tabs) show(t, t[column])', ''],
      ['const t = Date.now(); show(t); export const ease = (t) => curve(t)', ''],
      ['const point = { t: 5 }; show(point.t)', ''],
    ]))

  it('follows the members of an enum', () => {
    expect(kept("enum Key { A = 'a', B = 'b' }; t(Key.A as string)", 'a.ts')).to.equal('a')
  })

  it('says where and why it cannot tell', () => {
    const { doubts } = reachOf('t.a()\n  t.errors[code]\nshow(t.user)')
    expect(doubts.map(({ reason, ...rest }) => rest)).to.eql([
      { file: 'a.jsx', line: 2, column: 3, cause: 'dynamic', keys: ['errors'] },
      { file: 'a.jsx', line: 3, column: 1, cause: 'passed', keys: ['user'] },
    ])
    expect(doubts[0].reason).to.include('t.errors is worked out at run time')
  })

  it('does not parse what cannot matter', () => {
    const module = scanModule("this isn't code: '\\t'", 'a.js')
    expect(module.mayMatter).to.equal(false)
    expect(kept("this isn't code: '\\t'")).to.equal('')
  })
})

describe('what the modules of an application reach', () => {
  const i18n = `${LOAD}export const { t, l } = await load(x)`
  const IMPORT = "import { t } from './i18n.js'\n"
  const check = (title, files, expected) =>
    it(title, () => expect(keptByFile({ 'i18n.js': i18n, ...files })).to.eql(expected))

  check(
    'credits a message to the module that reads it',
    {
      'main.jsx': `${IMPORT}import { render, Child } from './child.jsx'; t.a(); render(t); <Child tr={t} />`,
      'child.jsx': 'export const render = (x) => x.b(), Child = ({ tr }) => tr.c()',
    },
    { 'main.jsx': 'a', 'child.jsx': 'b c' },
  )
  check(
    'credits a branch to the module that hands it on',
    {
      'main.js': `${IMPORT}import('./lazy.js').then((m) => m.show(t.errors))`,
      'lazy.js': 'export const show = (e) => e.gone()',
    },
    { 'main.js': 'errors' },
  )
  check(
    'follows renamed exports through a barrel',
    {
      'names.js': "export { t as default, t as tr } from './i18n.js'",
      'all/index.js': "export * from '../names.js'",
      'one.js': "import { tr } from './all'; tr.a()",
      'two.js': "import say from './names.js'; say.b()",
    },
    { 'one.js': 'a', 'two.js': 'b' },
  )
  check(
    'follows keys from another module',
    {
      'keys.ts': "export const KEYS = ['a', 'b'] as const",
      'main.js': `${IMPORT}import { KEYS } from './keys.js'; t(KEYS[i])`,
    },
    { 'main.js': 'a b' },
  )
  const say = {
    'say.js': `${IMPORT}export const say = (key) => t(key)`,
    'one.js': "import { say } from './say.js'; say('a')",
  }
  check('follows keys into another module', say, { 'say.js': 'a' })
  check(
    'allows for an import that it cannot resolve',
    { ...say, 'two.js': "import { say } from '@/say'; say('b')" },
    { 'say.js': '*' },
  )
  check(
    'allows for a computed import',
    { ...say, 'two.js': 'import(`./${name}.js`)' },
    { 'say.js': '*' },
  )
  check(
    'follows the object from load()',
    {
      'main.js': `${LOAD}import { show } from './show.js'; show(await load(x))`,
      'show.js': 'export const show = (o) => Object.values(o)[0].a()',
    },
    { 'show.js': 'a' },
  )
  check(
    'keeps everything for CommonJS that is handed t',
    {
      'main.js': `${IMPORT}import show from './show.cjs'; show(t)`,
      'show.cjs': 'module.exports = (x) => x.a()',
    },
    { 'main.js': '*' },
  )
  const AMBIENT = "import { t, l, setI18n } from 't18n/client'\n"
  const STORE = `${AMBIENT}
    export const useCart = defineStore('cart', { getters: { label: () => t.a() + l(1) } })`
  check(
    "follows the page's ambient t",
    {
      'store.js': STORE,
      'names.js': "export { t as say } from 't18n/client'",
      'guard.js': "import { say } from './names.js'; router.afterEach(() => say('b'))",
      'a.vue': `<script setup>${AMBIENT}const u = t.user</script><template>{{ u.edit() }}</template>`,
      'a.svelte': "<script>import { t as tr } from 't18n/client'</script>{tr.c()}",
    },
    { 'store.js': 'a', 'guard.js': 'b', 'a.vue': 'user.edit', 'a.svelte': 'c' },
  )
  const PROVIDER = `${LOAD}import { I18nProvider } from 't18n/vue'; import { h } from 'vue';`
  for (const [file, code] of [
    ['a.js', `${LOAD + AMBIENT}setI18n(await load(x))`],
    ['a.js', `${LOAD + AMBIENT}load(x).then(setI18n)`],
    ['a.js', `${LOAD + AMBIENT}const { t: x, l: y } = await load(z); setI18n({ t: x, l: y })`],
    ['a.jsx', `${PROVIDER}<I18nProvider load={(codes) => load(codes)} i18n={await load(x)} />`],
    ['a.js', `${PROVIDER}h(I18nProvider, { load }, () => h(Page))`],
    ['a.vue', `<script setup>${PROVIDER}</script><template><i18n-provider :load /></template>`],
  ]) {
    check(
      `does not lose sight of t in ${code.slice(-60).replace(/.*[;\n]/s, '')}`,
      { [file]: code, 'main.js': `${IMPORT}t.a(); show(point.t)` },
      { 'main.js': 'a' },
    )
  }
  check(
    'keeps what a provider is given under another name',
    { 'main.js': `${AMBIENT}setI18n({ t: t.user })` },
    { 'main.js': 'user' },
  )
  check(
    'ignores the t of other objects while ours is in sight',
    { 'main.js': `${IMPORT}t.a(); show(point.t)` },
    { 'main.js': 'a' },
  )
})
