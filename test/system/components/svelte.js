// A page in Svelte, with a component of each mode.
const index = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/${script}"></script>`

export const files = {
  'i18n/en.yml': `
title: Night train
accept: Accept the <link>terms</link>, %{name}
seats: !!pl { 1: <b>One</b> seat, n: "<b>%1</b> seats" }
note: !!html <svg><title>Map</title><g></g></svg><textarea>a &lt; b</textarea>
menu: Menu
old: Sleep well
unused: NEVER_SHOWN`,
  'i18n/de.yml': `
title: Nachtzug
accept: "%{name}, akzeptiere die <link>Bedingungen</link>"
seats: !!pl { 1: <b>Ein</b> Platz, n: "<b>%1</b> Plätze" }
menu: Menü
old: Schlaf gut
unused: NEVER_SHOWN`,
  'i18n/pl.yml': 'title: Pociąg nocny',
  'menu.js': `
import { t } from 't18n/client'
export const menu = { get title() { return t.menu() } }`,
  'Legacy.svelte': `
<script>
  import { Render, Trans, useI18n } from 't18n/svelte'
  export let count
  const { t, l } = useI18n()
  $: loud = $t.old().toUpperCase()
</script>
<p id="legacy">{$t.old()} {loud} {$l(1.5)} <Trans of={$t.seats} values={count}>
  {#snippet b(children)}<b><Render of={children} /></b>{/snippet}
</Trans></p><slot />`,
  'Page.svelte': `
<script>
  import { locales } from 'virtual:t18n/client'
  import { Trans, useI18n } from 't18n/svelte'
  import Legacy from './Legacy.svelte'
  import { menu } from './menu.js'

  const { t, l, locale, setLocale } = useI18n()
  const loud = $derived(t.title().toUpperCase())
  let count = $state(1)
</script>
{#snippet ann()}<i>Ann</i>{/snippet}
<main lang={$locale.code}>
  <h1>{t.title()}</h1>
  <p id="runes">{loud} {l(1.5)} {menu.title}</p>
  <p id="accept"><Trans of={t.accept} values={{ name: ann }}>
    {#snippet link(children)}<a href="#terms" onclick={() => count++}>{@render children()}</a>{/snippet}
  </Trans></p>
  <!-- Svelte 5.0 cannot hydrate a textarea that it makes by name. -->
  {#if count > 1}<div id="note"><Trans of={t.note} /></div>{/if}
  <Legacy {count} />
  {#each locales as code}<button id={code} onclick={() => setLocale(code)}>{code}</button>{/each}
</main>`,
  'App.svelte': `
<script>
  import { load } from 'virtual:t18n/client'
  import { I18nProvider } from 't18n/svelte'
  import Page from './Page.svelte'

  let locales = $state.raw(navigator.languages)
</script>
<I18nProvider {load} {locales}>
  <Page />
  <button id="prop" onclick={() => (locales = 'pl')}>ask</button>
  {#snippet fallback()}Loading{/snippet}
</I18nProvider>`,
  'index.html': index('main.js'),
  'main.js': `
import { mount } from 'svelte'
import App from './App.svelte'
mount(App, { target: document.getElementById('app') })`,
  'Apart.svelte': `
<script>
  import { useI18n } from 't18n/svelte'
  const { t } = useI18n()
</script>
<aside>{$t.menu()}</aside>`,
  'context.html': index('context.js'),
  'context.js': `
import { load } from 'virtual:t18n/client'
import { mount } from 'svelte'
import { inStorage, setHtmlLang } from 't18n/client'
import { createI18n } from 't18n/svelte'
import Apart from './Apart.svelte'
import Page from './Page.svelte'

createI18n({ load, locales: navigator.languages, remember: inStorage(), onLocale: setHtmlLang })
  .then((context) => {
    mount(Page, { target: document.getElementById('app'), context })
    mount(Apart, { target: document.body })
  })`,
  'Layout.svelte': `
<script>
  import { load } from 'virtual:t18n/client'
  import { provideI18n } from 't18n/svelte'
  import Page from './Page.svelte'

  const { data } = $props()
  const { t } = provideI18n(() => ({ bundle: data.bundle, load }))
</script>
<header>{t.menu()}</header><Page />`,
  'server.js': `
import { render } from 'svelte/server'
import { I18n, withI18n } from 't18n'
import Layout from './Layout.svelte'

export function page(i18n) {
  const props = { data: { bundle: i18n.bundle() } }
  const body = withI18n(i18n, () => render(Layout, { props }).body)
  return \`<!doctype html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><div id="app">\${body}</div>
    <script>props = \${JSON.stringify(props).replaceAll('<', '\\\\u003c')}</script>
    <script type="module" src="/hydrate.js"></script>\`
}
export const german = (folder) => page(new I18n(['de', 'en'], folder))`,
  'hydrate.js': `
import { hydrate } from 'svelte'
import Layout from './Layout.svelte'
hydrate(Layout, { target: document.getElementById('app'), props: window.props })
window.isHydrated = true`,
}
