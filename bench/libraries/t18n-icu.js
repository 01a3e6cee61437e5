// t18n with the option `syntax: 'icu'`, from the very texts that intl-messageformat and Lingui get.
import { LOCALES } from '../work/catalog.js'
import { mapValues, nest, textsOf, toIcu, write } from '../work/files.js'
import t18n from './t18n.js'

export default {
  ...t18n,
  name: 't18n-icu',
  role: 'syntax',

  build(folder, messages) {
    for (const locale of LOCALES) {
      write(folder, `i18n/${locale}.json`, nest(mapValues(textsOf(messages, locale), toIcu)))
    }
  },

  async open(folder, locales) {
    const { Catalog } = await import('t18n')
    const catalog = new Catalog(`${folder}/i18n`, { syntax: 'icu' })
    return locales.map((locale) => catalog.i18n(locale))
  },

  express: undefined,
  bundle: undefined,
}
