// The steps for frameworks that render on a server and in the browser.
import { VITE_SIGN, vitePlugin } from './pages.js'
import type { Step } from './stack.js'

const HANDLER = /\bi18nHandler\(/

export const NEXT: Step[] = [
  {
    say: 'Wrap the config.',
    file: 'next.config.ts',
    sign: /\bwithT18n\(/,
    code: `import { withT18n } from 't18n/next/config'

export default withT18n({
  /* your config */
})`,
  },
  {
    say: 'Add the proxy, beside the folder app.',
    file: 'proxy.ts',
    sign: /['"]t18n\/next\/proxy['"]/,
    code: "export { proxy } from 't18n/next/proxy'",
  },
  {
    say: 'Move the pages and the root layout into app/[locale], and add the provider.',
    file: 'app/[locale]/layout.tsx',
    sign: /\bI18nProvider\b/,
    code: `import { getI18n, I18nProvider } from 't18n/next'

export { generateStaticParams } from 't18n/next'

export default async function Layout({ children }: LayoutProps<'/[locale]'>) {
  const { locale } = await getI18n()
  return (
    <html lang={locale.code} dir={locale.direction}>
      <body>
        <I18nProvider messages="all">{children}</I18nProvider>
      </body>
    </html>
  )
}`,
  },
]

export const NEXT_PAGES: Step[] = [
  {
    say: "Name your languages for Next's own routing.",
    file: 'next.config.mjs',
    sign: /\blocales: /,
    code: `export default {
  i18n: { locales: ['en', 'de'], defaultLocale: 'en' },
}`,
  },
  {
    say: 'Compile the translations beside the folder pages, before each build and after each edit.',
    code: 'npx t18n compile --client --out translations',
  },
  {
    say: 'Put a provider around the pages.',
    file: 'pages/_app.tsx',
    sign: /\bI18nProvider\b/,
    code: `import type { AppProps } from 'next/app'
import { fromBundle, setHtmlLang } from 't18n/client'
import { I18nProvider } from 't18n/react'

async function load(locale: string | readonly string[]) {
  return fromBundle((await import(\`../translations/\${locale}.json\`)).default)
}

export default function App({ Component, pageProps, router }: AppProps) {
  return (
    <I18nProvider load={load} locales={router.locale} onLocale={setHtmlLang}>
      <Component {...pageProps} />
    </I18nProvider>
  )
}`,
  },
]

export const NUXT: Step[] = [
  {
    say: 'Add the module.',
    file: 'nuxt.config.ts',
    sign: /['"]t18n\/nuxt['"]/,
    code: `export default defineNuxtConfig({
  modules: ['t18n/nuxt'],
})`,
  },
]

export const SVELTEKIT: Step[] = [
  vitePlugin('sveltekit({ adapter: adapter() })'),
  {
    say: "Find each request's language.",
    file: 'src/hooks.server.ts',
    sign: HANDLER,
    code: `import loader from 'virtual:t18n'
import { sequence } from '@sveltejs/kit/hooks'
import { i18nHandler } from 't18n/web'

const withLocale = i18nHandler(loader)

export const handle = sequence(({ event, resolve }) =>
  withLocale(event.request, ({ i18n: { locale } }) => {
    const tag = \`<html lang="\${locale.code}" dir="\${locale.direction}"\`
    return resolve(event, {
      transformPageChunk: ({ html }) => html.replace('<html lang="en"', tag),
    })
  }),
)`,
  },
  {
    say: 'Tell the page which it is.',
    file: 'src/routes/+layout.server.ts',
    code: `import { getI18n } from 't18n'

export const load = () => ({ locale: getI18n()?.formats.code })`,
  },
  {
    say: 'Load its messages.',
    file: 'src/routes/+layout.ts',
    sign: /['"]virtual:t18n\/client['"]/,
    code: `import { load as loadI18n } from 'virtual:t18n/client'

export const load = async ({ data }) => ({ ...data, i18n: await loadI18n(data.locale) })`,
  },
  {
    say: 'Give them to the components.',
    file: 'src/routes/+layout.svelte',
    sign: /\b(?:provideI18n|I18nProvider)\b/,
    code: `<script lang="ts">
  import { load } from 'virtual:t18n/client'
  import { inCookie, setHtmlLang } from 't18n/client'
  import { provideI18n } from 't18n/svelte'

  const { data, children } = $props()
  provideI18n(() => ({ i18n: data.i18n, load, remember: inCookie(), onLocale: setHtmlLang }))
</script>

{@render children()}`,
  },
]

export const ASTRO: Step[] = [
  {
    say: 'Add the plugin.',
    file: 'astro.config.mjs',
    sign: VITE_SIGN,
    code: `import { t18n } from 't18n/vite'

export default defineConfig({
  vite: { plugins: [t18n()] },
})`,
  },
  {
    say: 'Give each page its language, and move the pages into src/pages/[locale].',
    file: 'src/middleware.ts',
    sign: HANDLER,
    code: `import { defineMiddleware } from 'astro:middleware'
import loader from 'virtual:t18n'
import { i18nHandler } from 't18n/web'

const withLocale = i18nHandler(loader)

export const onRequest = defineMiddleware(({ isPrerendered, params, request, url }, next) =>
  withLocale(isPrerendered ? new Request(url) : request, () => next(), { params }),
)`,
  },
]

export const REACT_ROUTER: Step[] = [
  vitePlugin('reactRouter()'),
  {
    say: "Find each request's language.",
    file: 'app/i18n.server.ts',
    sign: HANDLER,
    code: `import loader from 'virtual:t18n'
import { i18nHandler } from 't18n/web'

export const withLocale = i18nHandler(loader)`,
  },
  {
    say: 'Put a provider around the routes and <Meta />, but not around <Scripts />.',
    file: 'app/root.tsx',
    sign: /\bI18nProvider\b/,
    code: `import { load } from 'virtual:t18n/client'
import { Links, Meta, Outlet, Scripts, ScrollRestoration, useRouteLoaderData } from 'react-router'
import { getI18n } from 't18n'
import { inCookie, setHtmlLang } from 't18n/client'
import { I18nProvider } from 't18n/react'
import { withLocale } from './i18n.server'

export const middleware: Route.MiddlewareFunction[] = [
  ({ request, params }, next) => withLocale(request, () => next(), { params }),
]

export function loader() {
  const { locale, formats } = getI18n()!
  return { lang: locale.code, dir: locale.direction, locales: formats.code }
}

export function Layout({ children }: { children: React.ReactNode }) {
  const data = useRouteLoaderData<typeof loader>('root')
  return (
    <html lang={data?.lang} dir={data?.dir}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <Links />
      </head>
      <body>
        <I18nProvider
          load={load}
          locales={data?.locales}
          remember={inCookie()}
          onLocale={setHtmlLang}
        >
          <Meta />
          {children}
        </I18nProvider>
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  )
}`,
  },
]
