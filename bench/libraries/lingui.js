// Lingui in production mode, with catalogs as `lingui compile` leaves them: each message parsed
// by Lingui's compiler, and the fallback merged in.
import { LOCALES } from '../work/catalog.js'
import { mapValues, readJson, textsOf, toIcu, valuesOf, write } from '../work/files.js'
import { FULL_DATE } from '../work/inputs.js'

const lingui = {
  name: 'lingui',
  role: 'runtime',
  packages: ['@lingui/core'],

  async build(folder, messages, locales = LOCALES) {
    const { compileMessageOrThrow } = await import('@lingui/message-utils/compileMessage')
    for (const locale of locales) {
      const texts = { ...textsOf(messages, 'en'), ...textsOf(messages, locale) }
      const compiled = mapValues(texts, (text) => compileMessageOrThrow(toIcu(text)))
      write(folder, `${locale}.json`, compiled)
    }
  },

  async open(folder, locales) {
    const { setupI18n } = await import('@lingui/core')
    return locales.map((locale) => {
      const messages = { [locale]: readJson(folder, `${locale}.json`) }
      // Without a handler, each miss is written to the console.
      return { t: setupI18n({ locale, messages, missing: (_locale, key) => key }) }
    })
  },

  call: (message) => `t._('${message.key}', ${valuesOf(message)})`,
  dynamic: (values) => `t._(input.path, ${values})`,
  missing: (key) => key,
  number: 't.number(input.amount)',
  date: `t.date(input.date, ${JSON.stringify(FULL_DATE)})`,

  bundle: { entry: "export { setupI18n } from '@lingui/core'" },

  // Each locale is a chunk, as its guide to dynamic loading has it.
  page: {
    prepare: (folder, { messages, locales }) =>
      lingui.build(`${folder}/locales`, messages, locales),
    setup: `import { setupI18n } from '@lingui/core'
      export const t = setupI18n()
      export async function start() {
        const locale = navigator.language
        const { default: messages } = await import(\`./locales/\${locale}.json\`)
        t.loadAndActivate({ locale, messages })
      }`,
    imports: "import { t } from './i18n.js'",
  },
}

export default lingui
