// t18n with its default options, from nested YAML files.
import { LOCALES } from '../work/catalog.js'
import { mapValues, nest, textsOf, valuesOf, withPlaceholders, write } from '../work/files.js'
import { READER_ZONE } from '../work/inputs.js'

export async function toYaml(tree) {
  const { stringify } = await import('yaml')
  return stringify(tree, { lineWidth: 0 })
}

export function toT18n(texts) {
  return mapValues(texts, (text) => withPlaceholders(text, '%{$1}'))
}

export default {
  name: 't18n',
  role: 'subject',
  packages: ['t18n'],

  async build(folder, messages, locales = LOCALES) {
    for (const locale of locales) {
      write(folder, `i18n/${locale}.yml`, await toYaml(nest(toT18n(textsOf(messages, locale)))))
    }
  },

  async open(folder, locales) {
    const { Catalog } = await import('t18n')
    const catalog = new Catalog(`${folder}/i18n`)
    return locales.map((locale) => catalog.i18n(locale))
  },

  call: (message) => `t.${message.key}(${valuesOf(message)})`,
  dynamic: (values) => `t(input.path, ${values})`,
  missing: (key) => key.replace(/\w+$/, '[$&]'),
  number: 'l(input.amount)',
  date: "l(input.date, 'full')",
  zonedDate: `l(input.date, 'full', { timeZone: '${READER_ZONE}' })`,

  async express(folder, message) {
    const { i18nMiddleware } = await import('t18n/express')
    const [section, key] = message.key.split('.')
    return {
      middleware: i18nMiddleware(`${folder}/i18n`),
      text: (request, name) => request.t[section][key]({ name }),
    }
  },

  bundle: { entry: "export { Catalog } from 't18n/runtime'" },
}
