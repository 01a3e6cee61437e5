// An untidy Svelte app with no translations: components with runes, without them, and with no script.
import { files as vue } from './vue-app.js'

export const files = {
  'package.json': JSON.stringify({
    private: true,
    type: 'module',
    dependencies: { svelte: '*', vite: '*' },
  }),
  'tsconfig.json': vue['tsconfig.json'].replace('"vite/client"', '"vite/client","svelte"'),
  'svelte.config.js': 'export default {}\n',
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'

export default { plugins: [svelte()], build: { target: 'es2022' } }
`,
  'index.html': vue['index.html'],
  'src/main.ts': `import { mount } from 'svelte'
import App from './App.svelte'

mount(App, { target: document.getElementById('app')! })
`,
  'src/menu.ts': vue['src/menu.ts'],
  'src/App.svelte': `<script lang="ts">
\timport Booking from './Booking.svelte';
\timport Card from './Card.svelte';
\timport Footer from './Footer.svelte';
\timport { MENU } from './menu';

\t// Who is signed in.
\tconst user: { name: string; title?: string; since: number } = { name: 'ann', since: 2019 };
\tconst tabs = [{ id: 'day', label: 'By day' }, { id: 'night', label: 'By night' }];
\tconst link = '#more';
\tlet count = $state(1);
\tconst heading = $derived(count > 1 ? 'Your trips' : 'Your trip');
</script>

<svelte:head><title>Trains for {user.name}</title></svelte:head>

<nav aria-label="Main menu">
\t{#each MENU as item (item.href)}<a href={item.href}>{item.label}</a>{/each}
</nav>
<h1>{heading}</h1>
<p>
\tHi {user.title}{user.name}, you have {count} ticket{#if count !== 1}s{/if}, so why not
\t<a id="more" href={link} onclick={(event) => (event.preventDefault(), count++)}>add one more</a>?
</p>
<p>A member since {user.since} &amp; 100% happy</p>
{#each tabs as t}
\t<button title="Travel with {user.name}"><i class="icon"></i> {t.label}</button>
{/each}
<Card free={count}>
\t{#if count > 1}Plenty of room, <em>for now</em>.{:else}Hurry&nbsp;up! Type <code>book now</code> to get it.{/if}
</Card>
<Booking />
<Footer />

<style>
\tp > a { color: rgb(1, 2, 3); }
</style>
`,
  'src/Card.svelte': `<script lang="ts">
  export let free: number
  export let title = "Free seats"
  $: hint = \`Only \${free} left in this car\`
</script>

<section>
  <h2>{title}</h2>
  <slot>Nothing to see</slot>
  <small>{hint}. See <a href="/map">the map</a>.</small>
</section>
`.replaceAll('\n', '\r\n'),
  'src/Booking.svelte': `<script>
    let name = "Ann";
    let message = "Nothing has happened yet.";
    function book() {
        message = "Booked a berth for " + name + ".";
    }
</script>

<form on:submit|preventDefault={book}>
    <label>
        Your name
        <input bind:value={name} placeholder="As in your passport">
    </label>
    <select>
        <option value="low">Lower berth</option>
        <option>Upper berth</option>
    </select>
    <button id="book">Book now</button>
    <output>{message}</output>
</form>
`,
  'src/Footer.svelte': `\uFEFF<footer>
  Read the <a href="/terms">terms of
    travel</a> first.<br>
  <span translate="no">Night Owl</span>
</footer>
`,
}

/** What a person does by the steps that the command prints. */
export const setup = {
  'src/main.ts': `/// <reference types="t18n/vite" />
import { load } from 'virtual:t18n/client'
import { mount } from 'svelte'
import { createI18n } from 't18n/svelte'
import App from './App.svelte'

const context = await createI18n({ load, locales: location.hash.slice(1) })
Object.assign(window, { setLocale: context.setLocale })
mount(App, { target: document.getElementById('app')!, context })
`,
}
