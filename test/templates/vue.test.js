import { expect } from 'chai'
import { project } from '../cli/support.js'
import { app, extracted } from './support.js'

const template = (body, rest = '') => `<template>\n  <div>${body}</div>\n</template>\n${rest}`
const script = (code, attributes = '') => `<script${attributes}>\n${code}\n</script>\n`
const vue = (text) => extracted('Cart.vue', text)

describe('extract, in a Vue file', () => {
  it('keeps a sentence whole, with its values, its tags and its plural', async () => {
    const { code, texts } = await vue(
      `<script setup>
import { ref } from "vue";

// The reader.
const user = ref({ name: "ann" });
const n = ref(2);
</script>

<template>
    <p title="Your cart">Hi {{ user.name }}, you have {{ n }} item{{ n === 1 ? '' : 's' }}. <a href="/pay">Pay now</a></p>
</template>
`,
    )
    expect(texts[1]).to.include({
      other: 'Hi %{name}, you have %{count} items. <link>Pay now</link>',
    })
    expect(code).to.equal(`<script setup>
import { ref, toDisplayString } from "vue";
import { useI18n, Trans } from "t18n/vue";

const { t } = useI18n();

// The reader.
const user = ref({ name: "ann" });
const n = ref(2);
</script>

<template>
    <p :title="t.cart.yourCart()"><Trans :of="t.cart.hiYouHave" :values="{ name: toDisplayString(user.name), count: n }">
        <template #link><a href="/pay" /></template>
    </Trans></p>
</template>
`)
  })

  it('adds a script where there is none, with types if the project has them', async () => {
    const own = app({ 'Cart.vue': template('Your cart') })
    own.write('tsconfig.json', '{}')
    await own.extract()
    expect(own.code('Cart.vue')).to.equal(
      `${script("import { useI18n } from 't18n/vue'\n\nconst { t } = useI18n()", ' setup lang="ts"')}\n${template('{{ t.cart.yourCart() }}')}`,
    )
  })

  it('gives an object of options a setup, and its methods this.t', async () => {
    const options = `export default {
  name: 'Cart',
  props: { okText: { default: 'Pay now' } },
  computed: {
    title() {
      return 'Your cart'
    },
    hint: () => 'It is empty.',
  },
}`
    const { code } = await vue(
      template('{{ title }}{{ hint }}{{ okText }}<p>Go <b>on</b></p>', script(options)),
    )
    expect(code).to.include(`  name: 'Cart',
  components: { Trans },
  setup() {
    const { t } = useI18n()
    return { t }
  },
  props: { okText: { default: () => useI18n().t.cart.payNow() } },`)
    expect(code).to.include('return this.t.cart.yourCart()').and.include('() => t.cart.itIsEmpty()')
  })

  it('adds to a setup that is there, and takes this.t only where this is the component', async () => {
    const setups = [
      'setup() { const n = 1; return { n } }',
      'setup() {}',
      'setup: function () {\n    return {}\n  }',
    ]
    const hook = "mounted: function () {\n    function later() { alert('It is late.') }\n  }"
    for (const setup of setups) {
      const options = `export default {\n  components: {},\n  ${setup},\n  ${hook},\n}`
      const { code, texts } = await vue(template('Go <a>on</a>', script(options)))
      expect(texts).to.eql(['Go <link>on</link>', 'It is late.'])
      expect(code).to.include('alert(t.cart.itIsLate())')
    }
  })

  it('leaves the template of a component that another extends', async () => {
    const one = app({
      'Base.vue': template('Your cart', script('export default {}')),
      'Cart.vue': script("import Base from './Base.vue'\nexport default { extends: Base }"),
    })
    expect((await one.extract()).left[0].reason).to.include('extends')
  })

  it('makes two texts of what a sign sets apart, and two messages of a choice', async () => {
    const body = "Home | Help -\n Big - small <p>{{ on ? 'Open' : 'Close' }} the <b>door</b></p>"
    const { texts } = await vue(template(body, script("defineProps(['on'])", ' setup')))
    expect(texts).to.eql([
      'Home',
      'Help',
      'Big - small',
      'Open the <b>door</b>',
      'Close the <b>door</b>',
    ])
  })

  it('uses the t that a component has, unless the template hides it', async () => {
    const own = script("import { useI18n } from 't18n/vue'\nconst { t } = useI18n()", ' setup')
    const one = app({
      'A.vue': template('Your cart', own),
      'B.vue': template('<p v-for="t in 2">Your cart</p>', own),
    })
    await one.extract()
    expect(one.code('A.vue')).to.equal(template('{{ t.a.yourCart() }}', own))
    expect(one.code('B.vue'))
      .to.include('{ t: translate }')
      .and.include('{{ translate.b.yourCart() }}')
  })

  it("keeps clear of another library's names, and of the other script's", async () => {
    const one = app({
      'A.vue': template(
        'Your <a>cart</a> <Trans />',
        script("export const title = () => 'The shop'") +
          script("import { useI18n } from 'vue-i18n'\nconst { n } = useI18n()", ' setup'),
      ),
    })
    await one.extract()
    for (const part of ['t as ambientT', 'useI18n as t18nUseI18n', '<T18nTrans']) {
      expect(one.code('A.vue')).to.include(part)
    }
  })

  it("makes a function of a prop's default, and leaves what else a macro reads", async () => {
    const macros = `const hint = 'It is empty.'
withDefaults(defineProps<{ title?: string; hint?: string }>(), { title: 'Your cart', hint })`
    const { code, left } = await vue(template('{{ title }}', script(macros, ' setup lang="ts"')))
    expect(code).to.include('{ title: () => useI18n().t.cart.yourCart(), hint }')
    expect(left).to.eql(['It is empty.'])
    const pattern = script("const { title = 'Your cart' } = defineProps(['title'])", ' setup')
    expect((await vue(template('{{ title }}', pattern))).texts).to.eql(['Your cart'])
  })

  it('reads bound attributes, handlers and slots, and no code', async () => {
    const { texts, left } = await vue(
      template(
        `
    <a :title="on ? 'Turn off' : 'Turn on'" :class="{ 'is big': on }" @click="on = 1; alert('It is done.')" />
    <BoxLink label="Open it"><template #default>Inside</template></BoxLink>
    <p v-if="on === 'Not this'" v-text="'Shown too'" />
    <p v-pre>Not {{ this }}</p><pre>Nor this</pre><p translate="no">Nor this</p>
    <!-- t18n-ignore -->
    <p>
      Nor this
    </p>`,
        script('defineProps(["on"])', ' setup'),
      ),
    )
    expect([texts, left]).to.eql([
      ['Turn off', 'Turn on', 'It is done.', 'Open it', 'Inside', 'Shown too'],
      [],
    ])
  })

  const LEFT = {
    'a template in another language': ['<template lang="pug">\np Your cart\n</template>', /pug/],
    'a script in another file': [
      template('Your cart', '<script src="./a.js"></script>'),
      /another file/,
    ],
    'options that are not written out': [
      template('Your cart', script('export default { ...a }')),
      /options/,
    ],
    'the component that renders the provider': [
      template('<I18nProvider>Your cart</I18nProvider>'),
      /provider/,
    ],
    'an option whose text is its value': [
      template('<select><option>Your cart</option></select>'),
      /value/,
    ],
    'a sentence with a comment in it': [template('Your <!-- new --> cart'), /comment/],
  }
  it('leaves and lists what it cannot rewrite safely', async () => {
    const cases = Object.values(LEFT)
    const one = app(Object.fromEntries(cases.map(([text], at) => [`C${at}.vue`, text])))
    const { left } = await one.extract()
    for (const [at, [text, reason]] of cases.entries()) {
      expect(one.code(`C${at}.vue`)).to.equal(text)
      expect(left[at].reason, Object.keys(LEFT)[at]).to.match(reason)
    }
  })

  it('keeps the form of a file as Windows saves it', async () => {
    const saved = (text) => `\uFEFF${text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`
    const text = template('Your <a href="/">cart</a>')
    const one = app({ 'a/Cart.vue': text, 'b/Cart.vue': saved(text) })
    await one.extract()
    expect(one.code('b/Cart.vue')).to.equal(saved(one.code('a/Cart.vue')))
  })

  it('names a file that does not parse, and leaves it alone', async () => {
    const text = template('Your cart\n<b>')
    const one = app({ 'A.vue': text, 'B.vue': 'Your cart' })
    const { stderr } = await one.extract()
    expect(stderr)
      .to.match(/A\.vue:3:1.*missing end tag/)
      .and.match(/B\.vue.*no <template>/)
    expect([one.code('A.vue'), one.read('i18n/en.yml')]).to.eql([text, 'old: Old\n'])
  })

  it('says so if Vue is not installed, or is too old', async () => {
    const files = { 'i18n/en.yml': 'old: Old\n', 'src/A.vue': template('Your cart') }
    const said = async (more) =>
      (await project({ ...files, ...more }).run('extract', '--src', 'src')).stderr
    expect(await said()).to.include('vue is not installed')
    const old = { 'src/node_modules/vue/package.json': '{ "version": "3.2.2" }' }
    expect(await said(old)).to.include('has vue 3.2.2')
  })
})
