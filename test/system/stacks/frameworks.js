// What each framework needs beside the files of its page in the manual. Every app gets a page
// `/slow`, which waits before it reads the ambient `t`, and has a message that no other page has.
import { filesOf } from '../../cli/manual.js'

const json = JSON.stringify
const manifest = (name) =>
  json({ private: true, type: 'module', dependencies: { [name]: '*', t18n: '*' } })

const WAIT = 'await new Promise((resolve) => setTimeout(resolve, 20))'
const ICON = '<link rel="icon" href="data:," />'

/** As `t18n extract` writes a table. */
const MENU = `import { t } from 't18n/client'
  export const menu = { get label() { return t.berth() } }`

const CATALOGS = {
  'i18n/en.yml': (text) => `${text}berth: Berth\nunused: NEVER_SHOWN\n`,
  'i18n/de.yml': (text) => `${text}berth: Liege\nunused: NEVER_SHOWN\n`,
  'i18n/he.yml': 'title: רכבת לילה\nberth: דרגש\n',
}

const PRERENDERED = filesOf('stacks/sveltekit.md', '## Prerendered pages')

const isHydratedByReact = () =>
  Object.keys(document.querySelector('p, h2') ?? {}).some((key) => key.startsWith('__react'))

export const FRAMEWORKS = {
  sveltekit: {
    build: 'vite build',
    check: 'svelte-check --fail-on-warnings',
    start: 'node build',
    dev: 'vite dev --host $HOST --port $PORT',
    assets: 'build/client',
    api: '/api/seats',
    isHydrated: () => document.querySelector('#svelte-announcer'),
    files: {
      ...CATALOGS,
      // Below the root, so that the first layouts of the page are built too.
      'src/routes/built/+layout.server.ts': PRERENDERED['src/routes/+layout.server.ts'],
      'src/routes/built/+layout.svelte': PRERENDERED['src/routes/+layout.svelte'],
      'src/routes/built/+page.ts': 'export const prerender = true',
      'src/routes/built/+page.svelte': `<script lang="ts">
          import { useI18n } from 't18n/svelte'
          const { t } = useI18n()
        </script>
        <h2>{t.title()}</h2>`,
      'package.json': manifest('@sveltejs/kit'),
      'tsconfig.json': json({
        extends: '$app/tsconfig',
        include: ['src'],
        compilerOptions: { strict: true },
      }),
      'src/app.html': `<!doctype html><html lang="en"><head><meta charset="utf-8" />${ICON}%sveltekit.head%</head>
        <body><div>%sveltekit.body%</div></body></html>`,
      'src/routes/+page.svelte': (text) => `${text}<a id="slow" href="/slow">…</a>`,
      'src/menu.ts': MENU,
      'src/routes/slow/+page.server.ts': `export async function load() { ${WAIT} }`,
      'src/routes/slow/+page.svelte': `<script lang="ts">
          import { useI18n } from 't18n/svelte'
          import { menu } from '../../menu'
          const { t } = useI18n()
        </script>
        <h2>{t.title() + '/' + menu.label}</h2>`,
    },
  },

  'react-router': {
    build: 'react-router build',
    check: 'react-router typegen && tsc',
    start: 'react-router-serve build/server/index.js',
    dev: 'react-router dev --host $HOST --port $PORT',
    assets: 'build/client',
    api: '/seats',
    isHydrated: isHydratedByReact,
    files: {
      ...CATALOGS,
      'package.json': json({
        type: 'module',
        dependencies: { '@react-router/dev': '*', '@react-router/node': '*', isbot: '*' },
      }),
      'tsconfig.json': json({
        include: ['**/*', '.react-router/types/**/*'],
        compilerOptions: {
          types: ['node', 'vite/client'],
          module: 'es2022',
          moduleResolution: 'bundler',
          jsx: 'react-jsx',
          rootDirs: ['.', './.react-router/types'],
          noEmit: true,
          skipLibCheck: true,
          strict: true,
        },
      }),
      'app/routes.ts': `import { index, route } from '@react-router/dev/routes'
        export default [index('routes/home.tsx'), route('slow', 'routes/slow.tsx'), route('seats', 'routes/seats.ts')]`,
      'app/root.tsx': (text) =>
        `${text.replace('<Links />', `<Links />${ICON}`)}export const ErrorBoundary = () => <p>Oops</p>`,
      'app/routes/home.tsx': (text) =>
        `import { Link } from 'react-router'\n${text.replace('</main>', '<Link id="slow" to="/slow">…</Link></main>')}`,
      'app/menu.ts': MENU,
      'app/routes/slow.tsx': `import { useI18n } from 't18n/react'
        import { menu } from '../menu'
        export const meta = () => [{ title: menu.label }]
        export async function loader() { ${WAIT}; return null }
        export default function Slow() {
          return <h2>{useI18n().t.title() + '/' + menu.label}</h2>
        }`,
    },
  },

  nuxt: {
    build: 'nuxt build',
    check: 'vue-tsc -b --noEmit',
    start: 'node .output/server/index.mjs',
    dev: 'nuxt dev --host $HOST --port $PORT',
    assets: '.output/public',
    isHydrated: () => window.useNuxtApp?.().isHydrating === false,
    api: '/api/seats',
    files: {
      ...CATALOGS,
      'package.json': manifest('nuxt'),
      'tsconfig.json': json({
        files: [],
        references: ['app', 'server'].map((part) => ({ path: `./.nuxt/tsconfig.${part}.json` })),
      }),
      'nuxt.config.ts': (text) =>
        text
          .replace("'t18n/nuxt'", "['t18n/nuxt', { order: ['path', 'query', 'cookie', 'header'] }]")
          .replace(
            /\}\)$/m,
            `compatibilityDate: '2025-07-15', devtools: { enabled: false },
          routeRules: { '/kept': { swr: 600 }, '/built': { prerender: true }, '/he/train': { prerender: true } } })`,
          ),
      'public/favicon.ico': '',
      'app/pages/[locale]/train.vue': `<script setup lang="ts">const { t } = useI18n()</script>
        <template><NuxtLink to="/de/train">{{ t.title() }}</NuxtLink></template>`,
      'app/pages/index.vue': (text) =>
        text.replace(
          '</template>',
          '<NuxtLink id="slow" to="/slow" no-prefetch>…</NuxtLink></template>',
        ),
      'app/menu.ts': MENU,
      'app/pages/slow.vue': `<script setup lang="ts">
          import { menu } from '../menu'
          definePageMeta({ alias: ['/kept', '/built'] })
          ${WAIT}
          const { t, l } = useI18n()
        </script>
        <template><h2>{{ t.title() + '/' + menu.label }}</h2><time>{{ l(new Date(0), 'time') }}</time></template>`,
    },
  },

  astro: {
    build: 'astro build',
    start: 'node dist/server/entry.mjs',
    dev: 'astro dev --host $HOST --port $PORT',
    assets: 'dist/client/_astro',
    isHydrated: `!document.querySelector('astro-island') || (${isHydratedByReact})()`,
    files: {
      ...CATALOGS,
      'package.json': manifest('astro'),
      'tsconfig.json': json({ extends: 'astro/tsconfigs/strict', include: ['**/*'] }),
      'src/components/Home.astro': (text) =>
        text.replace('<title>', `${ICON}<title>`).replace(
          '</body>',
          `<a id="slow" href="/slow">…</a><script>
            import { load } from 'virtual:t18n/client'
            document.body.title = (await load(document.documentElement.lang)).t.berth()
          </script></body>`,
        ),
      'src/menu.ts': MENU,
      'src/pages/slow.astro': `---
        import { t } from 't18n'
        import { menu } from '../menu'
        export const prerender = false
        ${WAIT}\n---\n<meta charset="utf-8" />${ICON}<h2>{t.title() + '/' + menu.label}</h2>`,
    },
  },
}
