// t18n as a page has it: `t18n/client`, and the bundles that `t18n compile --client` writes.
import { readJson } from '../work/files.js'
import t18n from './t18n.js'
import { compile } from './t18n-compiled.js'

export default {
  ...t18n,
  name: 't18n-client',
  role: 'client',

  async build(folder, messages) {
    await t18n.build(folder, messages)
    compile(folder, '--client')
  },

  async open(folder, locales) {
    const { fromBundle } = await import('t18n/client')
    return locales.map((locale) => fromBundle(readJson(folder, `compiled/${locale}.json`)))
  },

  express: undefined,
  bundle: { entry: "export { fromBundle } from 't18n/client'" },

  page: {
    async prepare(folder, { messages, locales }) {
      await t18n.build(folder, messages, locales)
    },
    plugins: async () => [(await import('t18n/vite')).t18n()],
    setup: `import { load } from 'virtual:t18n/client'
      export let t, l
      export const start = async () => { ({ t, l } = await load(navigator.languages)) }`,
    imports: "import { t, l } from './i18n.js'",
  },
}
