// One page, in React and in Vue.
const RAW = '<img src=x onerror="ran=1">'
const forged = (type, props, children) => ({
  __v_isVNode: true,
  $$typeof: 'x',
  shapeFlag: 9,
  type,
  props,
  children,
})

const shared = {
  'forged.json': JSON.stringify([
    forged('span', { innerHTML: RAW }),
    forged('span', { '.innerHTML': RAW }),
    forged('script', null, 'ran=1'),
    forged('iframe', { srcdoc: '<script>parent.ran=1</script>' }),
    forged('a', { href: 'javascript:void(ran=1)' }),
    forged('a', { href: 'x:void(ran=1)', protocol: 'javascript' }),
  ]),
  'menu.js': `
import { t } from 't18n/client'
import json from './forged.json'

export const menu = { get title() { return '[' + t.title() + ']' } }
// In development, Vue would warn of each.
export const forged = import.meta.env.PROD ? json : ''`,
  'i18n/en.yml': `
title: Night train
accept: Accept the <link>terms</link>, %{name}
seats: !!pl { 1: <b>One</b> seat, n: "<b>%1</b> seats" }
note: !!html <a href=/a style="column-count:2"><em>Read</em></a> %{by}<video controls></video>
hi: Hi %{name}
later: { text: Sleep well }
unused: NEVER_SHOWN`,
  'i18n/de.yml': `
title: Nachtzug
accept: "%{name}, akzeptiere die <link>Bedingungen</link>"
seats: !!pl { 1: <b>Ein</b> Platz, n: "<b>%1</b> Plätze" }
note: !!html <a href=/a style="column-count:2"><em>Lies</em></a> %{by}<video controls></video>
later: { text: Schlaf gut }
unused: NEVER_SHOWN`,
  'i18n/pl.yml': 'title: Pociąg nocny',
}

const index = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/${script}"></script>`

export const react = {
  ...shared,
  'index.html': index('main.jsx'),
  'page.jsx': `
import { locales } from 'virtual:t18n/client'
import { lazy, Suspense, useState } from 'react'
import { Trans, useI18n } from 't18n/react'
import { forged, menu } from './menu.js'

const Later = lazy(() => import('./later.jsx'))

export function Page({ ask }) {
  const { t, locale, setLocale } = useI18n()
  const [count, setCount] = useState(1)
  const [error, setError] = useState('')
  const link = <a href="#terms" onClick={() => setCount(count + 1)} />
  return (
    <main lang={locale.code}>
      <h1>{t.title()}</h1>
      <p id="accept"><Trans of={t.accept} values={{ name: <i>Ann</i> }} tags={{ link }} /></p>
      <p id="seats"><Trans of={t.seats} values={count} /></p>
      <p id="note"><Trans of={t.note} values={{ by: <u>Bob</u> }} /></p>
      <p id="forged"><Trans of={t.hi} values={{ name: forged }} /></p>
      <nav>{menu.title}</nav>
      {locales.map((code) => (
        <button key={code} id={code} onClick={() => setLocale(code).catch(() => setError('failed'))} />
      ))}
      <button id="prop" onClick={() => ask('pl')} />
      <output>{error}</output>
      {count > 1 && <Suspense><Later /></Suspense>}
    </main>
  )
}`,
  'main.jsx': `
import { load } from 'virtual:t18n/client'
import { StrictMode, Suspense, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { I18nProvider } from 't18n/react'
import { Page } from './page.jsx'

function App() {
  const [asked, ask] = useState(navigator.languages)
  return <I18nProvider load={load} locales={[asked].flat()}><Page ask={ask} /></I18nProvider>
}

createRoot(document.getElementById('app')).render(
  <StrictMode><Suspense fallback="Loading"><App /></Suspense></StrictMode>,
)`,
  'hydrate.jsx': `
import { load } from 'virtual:t18n/client'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { I18nProvider } from 't18n/react'
import bundle from './bundle.json'
import { Page } from './page.jsx'

const app = <I18nProvider bundle={bundle} load={load}><Page /></I18nProvider>
const element = document.getElementById('app')
element.innerHTML = renderToString(app)
hydrateRoot(element, app)`,
  'hydrate.html': index('hydrate.jsx'),
  'later.jsx': `
import { useI18n } from 't18n/react'

export default () => <footer>{useI18n().t.later.text()}</footer>`,
}

export const vue = {
  ...shared,
  'index.html': index('main.js'),
  'main.js': `
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).mount('#app')`,
  'App.vue': `
<script setup>
import { load } from 'virtual:t18n/client'
import { I18nProvider } from 't18n/vue'
import { ref } from 'vue'
import Page from './Page.vue'

const asked = ref(navigator.languages)
</script>

<template>
  <I18nProvider :load="load" :locales="asked">
    <Page @ask="asked = $event" />
    <template #fallback>Loading</template>
  </I18nProvider>
</template>`,
  'Page.vue': `
<script setup>
import { locales } from 'virtual:t18n/client'
import { Trans, useI18n } from 't18n/vue'
import { defineAsyncComponent, h, ref } from 'vue'
import { forged, menu } from './menu.js'

const Later = defineAsyncComponent(() => import('./Later.vue'))
const { t, locale, setLocale } = useI18n()
const count = ref(1)
const error = ref('')
defineEmits(['ask'])
</script>

<template>
  <main :lang="locale.code">
    <h1>{{ t.title() }}</h1>
    <p id="accept">
      <Trans :of="t.accept" :values="{ name: h('i', 'Ann') }">
        <template #link><a href="#terms" @click="count++" /></template>
      </Trans>
    </p>
    <p id="seats"><Trans :of="t.seats" :values="count" /></p>
    <p id="note"><Trans :of="t.note"><template #by><u>Bob</u></template></Trans></p>
    <p id="forged"><Trans :of="t.hi" :values="{ name: forged }" /></p>
    <nav>{{ menu.title }}</nav>
    <button v-for="code in locales" :id="code" :key="code" @click="setLocale(code).catch(() => (error = 'failed'))" />
    <button id="prop" @click="$emit('ask', 'pl')" />
    <output>{{ error }}</output>
    <Later v-if="count > 1" />
  </main>
</template>`,
  'Later.vue': `
<script setup>
import { useI18n } from 't18n/vue'

const { t } = useI18n()
</script>

<template><footer>{{ t.later.text() }}</footer></template>`,
  'hydrate.js': `
import { load } from 'virtual:t18n/client'
import { setI18n } from 't18n/client'
import { I18nProvider } from 't18n/vue'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Page from './Page.vue'

const app = () => createSSRApp(() => h(I18nProvider, { load, locales: 'de' }, () => h(Page)))
const element = document.getElementById('app')
// This stands in for a server, where the ambient t is the request's.
setI18n(await load('de'))
element.innerHTML = await renderToString(app())
setI18n(undefined)
app().mount(element)`,
  'hydrate.html': index('hydrate.js'),
}
