// Two pages that use the ambient t outside components: Vue with Pinia and vue-router, React with zustand.
const index = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/${script}"></script>`

export const files = {
  'i18n/en.yml': `
cart: { items: !!pl { 1: One item, n: "%1 items" }, added: "Added %{name}", unused: NEVER_SHOWN }
routes: { home: Home, pay: Pay }
nav: { help: Help }
late: Goodbye
unused: NEVER_SHOWN`,
  'i18n/de.yml': `
cart: { items: !!pl { 1: Ein Artikel, n: "%1 Artikel" }, added: "%{name} hinzugefügt", unused: NEVER_SHOWN }
routes: { home: Start, pay: Kasse }
nav: { help: Hilfe }
late: Tschüss
unused: NEVER_SHOWN`,
  'i18n/pl.yml': 'nav: { help: Pomoc }',
  'menu.js': `
import { t } from 't18n/client'

const nav = t.nav
export const help = { get label() { return nav.help() } }
window.late = () => t.late()
try {
  t.late()
} catch (error) {
  window.early = error.message
}`,

  'vue.html': index('vue.js'),
  'vue.js': `
import { load } from 'virtual:t18n/client'
import { createPinia } from 'pinia'
import { setI18n, t } from 't18n/client'
import { I18nProvider } from 't18n/vue'
import { createApp, h } from 'vue'
import { createRouter, createWebHashHistory, RouterView } from 'vue-router'
import Cart from './Cart.vue'
import { useCart } from './pinia.js'

const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: Cart, meta: { title: () => t.routes.home() } },
    { path: '/pay', component: () => import('./Pay.vue'), meta: { title: () => t.routes.pay() } },
  ],
})
router.beforeEach((to) => {
  document.title = to.meta.title() + ': ' + useCart().summary
})

const i18n = await load(navigator.languages)
setI18n(i18n)
const app = createApp(() => h(I18nProvider, { i18n, load }, () => h(RouterView)))
app.use(createPinia()).use(router)
await router.isReady()
app.mount('#app')
window.unmount = () => app.unmount()`,
  'pinia.js': `
import { defineStore } from 'pinia'
import { l, t } from 't18n/client'

export const useCart = defineStore('cart', {
  state: () => ({ count: 1, note: '' }),
  getters: { summary: ({ count }) => t.cart.items(count) + ' ' + l(count * 1.5) },
  actions: {
    async add(name) {
      await Promise.resolve()
      this.count++
      this.note = t.cart.added({ name })
    },
  },
})`,
  'Cart.vue': `
<script setup>
import { I18nProvider, useI18n } from 't18n/vue'
import { load } from 'virtual:t18n/client'
import { help } from './menu.js'
import { useCart } from './pinia.js'

const cart = useCart()
const { setLocale } = useI18n()
</script>

<template>
  <h1>{{ cart.summary }}</h1>
  <output>{{ cart.note }}</output>
  <I18nProvider :load="load" locales="pl"><nav>{{ help.label }}</nav></I18nProvider>
  <button id="add" @click="cart.add('Tea')" />
  <button id="en" @click="setLocale('en')" />
  <RouterLink to="/pay">→</RouterLink>
</template>`,
  'Pay.vue': '<template><footer>…</footer></template>',

  'react.html': index('react.jsx'),
  'zustand.js': `
import { l, t } from 't18n/client'
import { create } from 'zustand'

export const useCart = create((set, get) => ({
  count: 1,
  note: '',
  summary: () => t.cart.items(get().count) + ' ' + l(get().count * 1.5),
  async add(name) {
    await Promise.resolve()
    set({ count: get().count + 1, note: t.cart.added({ name }) })
  },
}))`,
  'react.jsx': `
import { load } from 'virtual:t18n/client'
import { lazy, StrictMode, Suspense, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { I18nProvider, useI18n } from 't18n/react'
import { help } from './menu.js'
import { useCart } from './zustand.js'

const Help = lazy(async () => ({ default: () => <nav>{help.label}</nav> }))
const Pending = lazy(() => new Promise(() => {}))
window.seen = []

function Cart() {
  const { locale, setLocale } = useI18n()
  const { summary, note, add } = useCart()
  const [waits, setWaits] = useState(false)
  const see = () => void window.seen.push(locale.code + ' ' + help.label)
  see()
  useEffect(see)
  return (
    <>
      <h1>{summary()}</h1>
      <output>{note}</output>
      <Suspense><I18nProvider load={load} locales="pl"><Help /></I18nProvider></Suspense>
      <button id="add" onClick={() => add('Tea')} />
      <button id="en" onClick={() => setLocale('en')} />
      <button id="wait" onClick={() => setWaits(true)} />
      {waits && <Pending />}
    </>
  )
}

const root = createRoot(document.getElementById('app'))
root.render(
  <StrictMode>
    <Suspense fallback={<footer>…</footer>}>
      <I18nProvider load={load} locales={navigator.languages}><Cart /></I18nProvider>
    </Suspense>
  </StrictMode>,
)
window.unmount = () => root.unmount()`,

  'plain.html': index('plain.jsx'),
  'plain.jsx': `
import { load } from 'virtual:t18n/client'
import { createRoot } from 'react-dom/client'
import { I18nProvider } from 't18n/react'

createRoot(document.getElementById('app')).render(<I18nProvider load={load} />)`,
}
