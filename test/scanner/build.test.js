// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import { built, fetchFromDisk, LOAD } from '../vite/support.js'

const CATALOG = { 'i18n/en.yml': 'a: { x: text-x, y: text-y }\nname: text-name' }
const VUE = `${LOAD}import { createApp, h, provide } from 'vue'
  import { I18nProvider, useI18n } from 't18n/vue'
  const start = (page) => createApp(() => h(I18nProvider, { load }, () => h(page)))\n`
const REACT = `${LOAD}import { createContext, createElement as h, useContext } from 'react'
  const Context = createContext(), i18n = await load('en')
  const start = (Page, value = i18n) => mount(h(Context.Provider, { value }, h(Page)))\n`
const PLAIN = `${LOAD}const i18n = await load('en'), { t } = i18n\n`

const widget = (code) => ({
  'node_modules/widget/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/widget/index.js': `import { inject } from 'vue'\n${code}`,
})
const external = {
  name: 'external',
  enforce: 'pre',
  resolveId: (id) => (id === 'vue' || id === 'react' ? { id, external: true } : undefined),
}

/** What a production build keeps, and whether it warns. */
function each(cases) {
  for (const [before, code, expected, files] of cases) {
    const title = [code, Object.values(files ?? {}).at(-1) ?? ''].join(' ').replace(/\s+/g, ' ')
    it(title.slice(0, 120), async () => {
      const all = { ...CATALOG, 'main.js': before + code, ...files }
      const { texts, log } = await built(all, {}, { plugins: [external] })
      const kept =
        Object.values(texts)
          .join()
          .match(/(?<=text-)(?:x|y|name)\b/g) ?? []
      if (expected instanceof RegExp) {
        expect(kept).to.have.members(['x', 'y', 'name'])
        expect(log).to.match(expected)
      } else expect([kept.join(' '), log]).to.eql([expected, ''])
    })
  }
}

describe('a production build', function () {
  this.timeout(30_000)
  const TEMPLATE = /main\.js:\d+:\d+: Every message may be kept\. The template of this component/
  const GLOBAL = /main\.js:3:1: Every message may be kept\. t is put in a global/

  describe("reads Vue's templates in scripts", () =>
    each([
      [VUE, "start({ setup: useI18n, template: '<h1>{{ t.a.x() }}</h1>' })", 'x'],
      [
        VUE,
        "import template from './page.js'; start({ setup: () => ({ i18n: useI18n() }), template })",
        'y',
        { 'page.js': 'export default `<p :title="i18n.t.a.y()" />`' },
      ],
      [VUE, "start({ setup: useI18n, template: '<p>Hello</p>' })", ''],
      [
        VUE,
        "import { compile } from 'vue'; start({ setup: useI18n, render: compile('{{ t.a.y() }}') })",
        'y',
      ],
      [VUE, "start({ setup: useI18n, template: '#page' })", TEMPLATE],
      [VUE, 'start({ extends: { setup: useI18n }, template: find() })', TEMPLATE],
      [
        VUE,
        "start({ setup: useI18n, template: '[[ t.a.x() ]]', delimiters: ['[[', ']]'] })",
        TEMPLATE,
      ],
      [VUE, 'start({ setup: useI18n, template: `<p>{{ t.a.${key}() }}</p>` })', TEMPLATE],
      [VUE, "createApp({ setup: () => load('en') }).mount('#app')", TEMPLATE],
    ]))

  describe('reads the packages that may have t', () => {
    const PROVIDES =
      "import Widget from 'widget'; start({ setup() { provide('i18n', useI18n()); return () => h(Widget) } })"
    each([
      [VUE, PROVIDES, 'x', widget("export default () => inject('i18n').t.a.x()")],
      [
        VUE,
        PROVIDES,
        /widget\/index\.js:2:\d+: Every/,
        widget("export default (p) => inject('i18n').t(p.key)"),
      ],
      [VUE, PROVIDES, '', widget("export default (p) => inject('theme').t(p.key) + p.t.name")],
      [
        PLAIN,
        "import { show } from 'widget'; show(new Map([[1, i18n]]).get(1))",
        'y',
        widget('export const show = (o) => o.t.a.y()'),
      ],
      [
        `${LOAD}import { setI18n } from 't18n/client'\n`,
        "import show from 'widget'; setI18n(await load('en')); show()",
        'x',
        widget(
          "import { t as e } from 't18n/client'; export default () => [e.a.x(), ((t) => t(n))(f)]",
        ),
      ],
    ])
  })

  describe('runs', () => {
    fetchFromDisk()
    it('a package that calls t with a path, and l', async () => {
      const { run, log } = await built({
        ...CATALOG,
        'main.js': `${PLAIN}import { show } from 'widget'
          const app = new (class { provide(key, value) { this[key] = value } })()
          app.provide('i18n', i18n)
          export default show({ inject: (key) => app[key] })`,
        'node_modules/widget/package.json': '{ "type": "module", "main": "index.js" }',
        'node_modules/widget/index.js': `export function show(app) {
          const { t, l } = app.inject('i18n')
          return [t('a.x'), l(0.5, 'percent')]
        }`,
      })
      expect([(await run()).default, log]).to.eql([['text-x', '50%'], ''])
    })
  })

  describe('warns of a global', () =>
    each([
      [PLAIN, 'window.t = t', GLOBAL],
      [PLAIN, 'globalThis.app = { i18n }', GLOBAL],
      [PLAIN, 'Object.assign(self, { words: () => ({ t }) })', GLOBAL],
      [PLAIN, "Object.defineProperty(top, 'i18n', { value: { t } })", GLOBAL],
      [PLAIN, 'window.i18n = new Map([[1, i18n]]).get(1)', GLOBAL],
      [PLAIN, 'if (import.meta.env.DEV) { window.t = t }; t.a.y()', 'y'],
      [PLAIN, 'window.show = () => t.a.x(); window.onload = () => load(code)', 'x'],
    ]))

  describe('warns of templates that a page compiles', () =>
    each([
      [PLAIN, "new Function('data', code)({ t })", /cannot be followed/],
      [
        PLAIN,
        "import * as all from 'widget'; all.compile(text)({ t })",
        /cannot be followed/,
        widget('export const compile = f'),
      ],
      [
        PLAIN,
        "import Alpine from 'widget'; Alpine.data('page', () => ({ t }))",
        /cannot be followed/,
        widget('export default f'),
      ],
    ]))

  describe('finds a t that is not read by its name', () =>
    each([
      [REACT, 'start(() => Object.values(useContext(Context))[0].a.x())', 'x'],
      [PLAIN, 'export default Object.values(new Map([[1, i18n]]).get(1))[0].a.x()', 'x'],
      [
        PLAIN,
        'export default Object.values(new Map([[1, i18n]]).get(1))[0](key)',
        /Read it by its name/,
      ],
    ]))

  describe('stays exact and silent in the ordinary ways', () => {
    const DATA = `export const names = (rows) => Object.values(rows).map((row) => row.name)
      export const emit = (all, event) => Object.values(all).forEach((call) => call(event))\n`
    each([
      [REACT + DATA, 'start(() => useContext(Context).t.a.x(), { ...i18n })', 'x'],
      [REACT + DATA, 'start(() => useContext(Context).a.x(), i18n.t)', 'x'],
      [
        VUE + DATA,
        'const Row = (props) => props.t.a.y(); start(() => h(Row, { t: useI18n().t }))',
        'y',
      ],
      [PLAIN, "const { locale } = { ...i18n }; track(locale); t('a.x')", 'x'],
    ])
  })
})
