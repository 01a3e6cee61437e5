// The steps for pages that only the browser renders, and for native apps.
import type { Step } from './stack.js'

export const VITE_SIGN = /['"]t18n\/vite['"]/

/** @param beside The framework's own plugin, as its scaffold calls it. */
export const vitePlugin = (...beside: string[]): Step => ({
  say: 'Add the plugin to those that are there.',
  file: 'vite.config.ts',
  sign: VITE_SIGN,
  code: `import { t18n } from 't18n/vite'

export default defineConfig({
  plugins: [${[...beside, 't18n()'].join(', ')}],
})`,
})

export const VITE: Step[] = [
  vitePlugin(),
  {
    say: "Load the reader's language.",
    file: 'src/main.ts',
    sign: /\bsetI18n\(/,
    code: `import { load } from 'virtual:t18n/client'
import { setHtmlLang, setI18n } from 't18n/client'

const i18n = await load(navigator.languages)
setI18n(i18n)
setHtmlLang(i18n.locale)`,
  },
]

export const REACT: Step[] = [
  vitePlugin('react()'),
  {
    say: 'Put a provider around the app.',
    file: 'src/main.tsx',
    sign: /\bI18nProvider\b/,
    code: `import { load } from 'virtual:t18n/client'
import { inStorage, setHtmlLang } from 't18n/client'
import { I18nProvider } from 't18n/react'

createRoot(document.getElementById('root')!).render(
  <I18nProvider
    load={load}
    locales={navigator.languages}
    remember={inStorage()}
    onLocale={setHtmlLang}
  >
    <App />
  </I18nProvider>,
)`,
  },
]

const CREATE_OPTIONS = `{
  load,
  locales: navigator.languages,
  remember: inStorage(),
  onLocale: setHtmlLang,
}`

export const VUE: Step[] = [
  vitePlugin('vue()'),
  {
    say: 'Give the app its language, before any other plugin.',
    file: 'src/main.ts',
    sign: /\bawait createI18n\(|\bI18nProvider\b/,
    code: `import { load } from 'virtual:t18n/client'
import { inStorage, setHtmlLang } from 't18n/client'
import { createI18n } from 't18n/vue'

const i18n = await createI18n(${CREATE_OPTIONS})
createApp(App).use(i18n).mount('#app')`,
  },
]

export const SVELTE: Step[] = [
  vitePlugin('svelte()'),
  {
    say: 'Give the app its language.',
    file: 'src/main.ts',
    sign: /\bawait createI18n\(|\b(?:I18nProvider|provideI18n)\b/,
    code: `import { load } from 'virtual:t18n/client'
import { inStorage, setHtmlLang } from 't18n/client'
import { createI18n } from 't18n/svelte'

const context = await createI18n(${CREATE_OPTIONS})
mount(App, { target: document.getElementById('app')!, context })`,
  },
]

export const BUNDLER: Step[] = [
  {
    say: 'Compile the translations, before each build and after each edit.',
    code: 'npx t18n compile --client --src src --out public/i18n',
  },
  {
    say: "Fetch the reader's language. In React or Vue, give it to the provider as i18n.",
    file: 'src/i18n.ts',
    sign: /\b(?:fromBundle|I18nProvider)\b/,
    code: `import { fromBundle, setI18n } from 't18n/client'

const response = await fetch(\`/i18n/\${document.documentElement.lang}.json\`)
export const i18n = fromBundle(await response.json())
setI18n(i18n)`,
  },
]

export const REACT_NATIVE: Step[] = [
  {
    say: 'Install what Hermes lacks.',
    code: 'npm install intl-pluralrules',
  },
  {
    say: 'Compile the translations, now and after each edit.',
    code: 'npx t18n compile --client --out translations',
  },
  {
    say: 'Open them, with a file for each of your languages.',
    file: 'locale.ts',
    sign: /\bfromBundle\(/,
    code: `import 'intl-pluralrules'
import { type Bundle, fromBundle } from 't18n/client'
import en from './translations/en.json'

const bundles: Record<string, unknown> = {
  en,
}

export async function load(locales: string | readonly string[]) {
  const codes = [locales].flat().flatMap((code) => [code, code.split('-')[0]])
  return fromBundle(bundles[codes.find((code) => code in bundles) ?? 'en'] as Bundle)
}

export const deviceLocale = new Intl.DateTimeFormat().resolvedOptions().locale`,
  },
  {
    say: 'Put a provider around the app.',
    file: 'App.tsx',
    sign: /\bI18nProvider\b/,
    code: `import { I18nProvider } from 't18n/react'
import { deviceLocale, load } from './locale'

export default function App() {
  return (
    <I18nProvider load={load} locales={deviceLocale}>
      <Home />
    </I18nProvider>
  )
}`,
  },
]
