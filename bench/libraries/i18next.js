// i18next from JSON, with a fixed `t`, flat keys, no separators to look for and no escaping.
import { LOCALES } from '../work/catalog.js'
import { readJson, textsOf, valuesOf, withPlaceholders, write } from '../work/files.js'
import { FULL_DATE } from '../work/inputs.js'

export function toI18next(texts) {
  const entries = Object.entries(texts).flatMap(([key, text]) => {
    if (typeof text === 'string') return [[key, withPlaceholders(text, '{{$1}}')]]
    const forms = Object.entries(withPlaceholders(text, '{{count, number}}'))
    return forms.map(([form, words]) => [`${key}_${form}`, words])
  })
  return Object.fromEntries(entries)
}

export async function createInstance(folder, locales, detector) {
  const instance = (await import('i18next')).createInstance()
  if (detector) instance.use(detector)
  const resources = {}
  for (const locale of new Set([...locales, 'en'])) {
    resources[locale] = { translation: readJson(folder, `${locale}.json`) }
  }
  await instance.init({
    resources,
    ...(detector ? { supportedLngs: locales } : { lng: locales[0] }),
    fallbackLng: 'en',
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  })
  instance.services.formatter.addCached('full', (locale) => {
    return new Intl.DateTimeFormat(locale, FULL_DATE).format
  })
  return instance
}

const i18next = {
  name: 'i18next',
  role: 'runtime',
  packages: ['i18next', 'i18next-fs-backend', 'i18next-http-middleware'],

  build(folder, messages, locales = LOCALES) {
    for (const locale of locales) {
      const formats = { number: '{{value, number}}', date: '{{value, full}}' }
      write(folder, `${locale}.json`, { ...toI18next(textsOf(messages, locale)), ...formats })
    }
  },

  async open(folder, locales) {
    const instance = await createInstance(folder, locales)
    return locales.map((locale) => ({ t: instance.getFixedT(locale) }))
  },

  call: (message) => `t('${message.key}', ${valuesOf(message)})`,
  dynamic: (values) => `t(input.path, ${values})`,
  missing: (key) => key,
  number: "t('number', { value: input.amount })",
  date: "t('date', { value: input.date })",

  async express(folder, { key }) {
    const { handle, LanguageDetector } = await import('i18next-http-middleware')
    return {
      middleware: handle(await createInstance(folder, LOCALES, LanguageDetector)),
      text: (request, name) => request.t(key, { name }),
    }
  },

  bundle: { entry: "export { createInstance } from 'i18next'" },

  // With no backend plugin, which would be larger. It fetches the fallback language, as one would.
  page: {
    prepare: (folder, { messages, locales }) =>
      i18next.build(`${folder}/public`, messages, locales),
    setup: `import i18next from 'i18next'
      export let t
      const read = async (code) => [code, { translation: await (await fetch(code + '.json')).json() }]
      export async function start() {
        const lng = navigator.language
        const resources = Object.fromEntries(await Promise.all([lng, 'en'].map(read)))
        t = await i18next.init({ lng, resources, fallbackLng: 'en', keySeparator: false })
        i18next.services.formatter.addCached('full', (code) => new Intl.DateTimeFormat(code, ${JSON.stringify(FULL_DATE)}).format)
      }`,
    imports: "import { t } from './i18n.js'",
  },
}

export default i18next
