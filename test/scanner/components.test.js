import { expect } from 'chai'
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc'
import { kept } from './support.js'

const USE = "import { useI18n } from 't18n/vue'; const { t } = useI18n()"
const vue = (script, template) => `<script setup>${script}</script><template>${template}</template>`

/** As Vue compiles a component for production, and for development. */
function compiled(source) {
  const { descriptor } = parse(source)
  const script = compileScript(descriptor, { id: 'a' })
  const compilerOptions = { bindingMetadata: script.bindings }
  const template = compileTemplate({
    id: 'a',
    filename: 'a.vue',
    source: descriptor.template.content,
    compilerOptions,
  })
  return [
    compileScript(descriptor, { id: 'a', inlineTemplate: true }).content,
    `${script.content}\n${template.code}`,
  ]
}

describe('what a Vue component reaches, as source and compiled', () => {
  const CASES = [
    [
      USE,
      '<p :title="t.a()">{{ t.user.edit({ n: { x: 1 } }) }}</p><Trans :of="t.b" />',
      'a b user.edit',
    ],
    [`${USE}; const title = () => t.value.a()`, '{{ title() }} {{ $t("b") }}', 'a b'],
    ["const props = defineProps(['t']); props.t.b()", '{{ t.a() }}', 'a b'],
    [USE, '<Child :t="t" /><Child :t /><Child :list="t.errors" />', 'errors'],
    [USE, '<Child :tr="t" />', '*'],
    [USE, '<p v-for="t in tabs"><br></p><Child title="a > b" :tr="t" />', '*'],
    [USE, '<Tab :tab="t" v-for="t in t.days" />', 'days'],
    [USE, '<p v-for="error in t.errors">{{ error }}</p>', 'errors'],
    [USE, '<p @click="say(t.a()); say(t.b())" v-if="t.c.$translated" />', 'a b c'],
    [`${USE}; const key = 'a'`, '<Child #row="{ key }">{{ t(key) }}</Child>', '*'],
    [`${USE}; let key = 'a'`, '<input v-model="key">{{ t(key) }}', '*'],
    [USE, '<p v-for="t in tabs"><Tab :tab="t" /><br></p>{{ t.a() }}', 'a'],
  ]
  for (const [script, template, expected] of CASES) {
    it(template, () => {
      const source = vue(script, template)
      const outputs = compiled(source).map((code) => kept(code, 'a.vue', { isCompiled: true }))
      expect([kept(source, 'a.vue'), ...outputs]).to.eql([expected, expected, expected])
    })
  }

  it('reads a Pug template', () => {
    const source = `<script setup>${USE}</script><template lang="pug">p(:title="t.a()") {{ t.b() }}</template>`
    expect(kept(source, 'a.vue')).to.equal('a b')
  })

  it('follows keys through v-for', () => {
    const source = vue(
      `${USE}; const KEYS = ['a', 'b']`,
      '<p v-for="(key, i) in KEYS">{{ t(key) }}</p>',
    )
    expect(kept(source, 'a.vue')).to.equal('a b')
  })

  it('does not take a constant of a plain script for a name in the template', () => {
    const source =
      "<script>const key = 'a'; export default { props: ['key'] }</script><template>{{ $t(key) }}</template>"
    expect(kept(source, 'a.vue')).to.equal('*')
  })
})

describe('what a Svelte component reaches', () => {
  const IMPORT = "import { t } from './i18n.js'"
  const CASES = [
    [IMPORT, "<p title={t.a()}>It's {$t.b()}</p><Child {t} /><Child t={t} />", 'a b'],
    [IMPORT, '<Child tr={t} />', '*'],
    ["import { t as store } from './i18n.js'", '{$store.a()}', 'a'],
    ['let { t: tr } = $props(); const u = $derived(tr.user)', '{tr.a()} {u.edit()}', 'a user'],
    ['export let t; $: x = t', '{x.a()}', 'a'],
    [`${IMPORT}; export let key = 'a'`, '{t(key)}', '*'],
    [`${IMPORT}; let key = 'a'`, '<Child bind:key />{t(key)}', '*'],
    [IMPORT, "{#each ['a', 'b'] as key, i (key)}{@const x = t}{x(key)}{/each}", 'a b'],
    [IMPORT, '{#each tabs as t}<Tab tab={t} />{/each}{t.a()}', 'a'],
    [`${IMPORT}; const key = 'a'`, '{#await p then key}{t(key)}{/await}', '*'],
    [`${IMPORT}; const key = 'a'`, '{#snippet row(key: string)}{t(key)}{/snippet}', '*'],
    [
      "import { load } from 'virtual:t18n/client'",
      '{#await load(x) then { t: y }}{y.a()}{/await}',
      'a',
    ],
  ]
  for (const [script, markup, expected] of CASES) {
    it(markup, () =>
      expect(kept(`<script>${script}</script>${markup}`, 'a.svelte')).to.equal(expected),
    )
  }

  const COMPILED = [
    ['let t = $.derived(() => $$props.i18n.t); $.get(t).a()', 'a'],
    ["let tr = $.prop($$props, 't', 8); $.deep_read_state(tr()); $.untrack(() => tr().a())", 'a'],
    ['$$props.t.a(); Child($$anchor, { get t() { return $$props.t } })', 'a'],
    ['Child($$anchor, { get tr() { return $$props.t } })', '*'],
    ["const $x = () => $.store_get(store.t, '$x', $$stores); $x().a()", 'a'],
    ["$.store_get(($$store_subs ??= {}), '$t', store.t).a()", 'a'],
    ['let x = $.state(); $.set(x, $$props.t, true); $.get(x).a()', 'a'],
  ]
  for (const [body, expected] of COMPILED) {
    it(body, () => {
      const code = `import * as $ from 'svelte/internal/client'; import Child from './Child.svelte'
        export default function App($$anchor, $$props) { ${body} }`
      expect(kept(code, 'a.svelte', { isCompiled: true })).to.equal(expected)
    })
  }
})

describe('a store of t', () => {
  it('counts as t', () => {
    const code = `import { derived } from 'svelte/store'; import { i18n } from './store.js'
      export const t = derived(i18n, (current) => current.t); t.subscribe((x) => x.a())`
    expect(kept(code)).to.equal('a')
  })
})
