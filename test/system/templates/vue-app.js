// An untidy Vue app with no translations: every kind of component, a mixin and a table.
export const files = {
  'package.json': JSON.stringify({
    private: true,
    type: 'module',
    dependencies: { vite: '*', vue: '*' },
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      allowJs: true,
      skipLibCheck: true,
      types: ['vite/client'],
    },
    include: ['src', '*.d.ts', 'i18n'],
  }),
  'vite.config.js': `import vue from '@vitejs/plugin-vue'

export default { plugins: [vue()], build: { target: 'es2022' } }
`,
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.ts"></script>',
  'src/main.ts': `import { createApp } from 'vue'
import App from './App.vue'

createApp(App).mount('#app')
`,
  'src/menu.ts': `export const MENU = [
  { href: '/', label: 'All trains' },
  { href: '/help', label: 'Help centre' },
]
`,
  'src/notices.js': `export default {
    data() {
        return { message: "Nothing has happened yet." };
    },
    methods: {
        booked(name) {
            this.message = "Booked a berth for " + name + ".";
        },
    },
};
`,
  'src/App.vue': `<script setup lang="ts">
import { computed, ref } from 'vue'
import Booking from './Booking.vue'
import Footer from './Footer.vue'
import Seats from './Seats.vue'
import { MENU } from './menu'

// Who is signed in.
const user = ref<{ name: string; title?: string; since: number }>({ name: 'ann', since: 2019 })
const count = ref(1)
const tabs = [{ id: 'day', label: 'By day' }, { id: 'night', label: 'By night' }]
const heading = computed(() => (count.value > 1 ? 'Your trips' : 'Your trip'))
</script>

<template>
  <nav aria-label="Main menu">
    <a v-for="item in MENU" :key="item.href" :href="item.href">
      {{ item.label }}
    </a>
  </nav>
  <h1>{{ heading }}</h1>
  <p>
    Hi {{ user.title }}{{ user.name }}, you have {{ count }} ticket{{ count === 1 ? '' : 's' }}.
    <a id="more" href="#" @click.prevent="count++">Add <b>one</b> more</a>
  </p>
  <p>A member since {{ user.since }} &amp; 100% happy</p>
  <button v-for="t in tabs" :key="t.id" :title="\`Travel \${t.id === 'day' ? 'awake' : 'asleep'}\`">
    <i class="icon" />
    {{ t.label }}
  </button>
  <Seats :free="count" />
  <Booking />
  <Footer />
</template>

<style scoped>
p a b { color: rgb(1, 2, 3) }
</style>
`,
  'src/Seats.vue': `<template>
\t<section>
\t\t<h2>{{ title }}</h2>
\t\t<p v-if="free > 1">Plenty of room,   <em>for now</em>.</p>
\t\t<p v-else>Hurry&nbsp;up! Type <code>book now</code> to get it.</p>
\t\t<small>{{ hint }}</small>
\t</section>
</template>

<script lang="ts">
import { defineComponent } from "vue";

export default defineComponent({
\tname: "Seats",
\tprops: {
\t\tfree: { type: Number, required: true },
\t\ttitle: { type: String, default: "Free seats" },
\t},
\tcomputed: {
\t\thint(): string {
\t\t\treturn \`Only \${this.free} left in this car\`;
\t\t},
\t},
});
</script>
`.replaceAll('\n', '\r\n'),
  'src/Booking.vue': `<template>
    <form @submit.prevent="booked(name)">
        <label>
            Your name
            <input v-model="name" placeholder="As in your passport">
        </label>
        <select v-model="berth">
            <option value="low">Lower berth</option>
            <option>Upper berth</option>
        </select>
        <button id="book">
            Book now
        </button>
        <output>{{ message }}</output>
    </form>
</template>

<script>
import notices from "./notices";

export default {
    mixins: [notices],
    data: () => ({ name: "Ann", berth: "low" }),
};
</script>
`,
  'src/Footer.vue': `\uFEFF<template>
  <footer>
    Read the <a href="/terms">terms of
      travel</a> first.<br>
    <span translate="no">Night Owl</span>
  </footer>
</template>
`,
}

/** What a person does by the steps that the command prints. */
export const setup = {
  'src/main.ts': `/// <reference types="t18n/vite" />
import { load } from 'virtual:t18n/client'
import { createI18n } from 't18n/vue'
import { createApp } from 'vue'
import App from './App.vue'

const i18n = await createI18n({ load, locales: location.hash.slice(1) })
Object.assign(window, { setLocale: i18n.setLocale })
createApp(App).use(i18n).mount('#app')
`,
}
