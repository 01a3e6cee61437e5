export { type Alternates, getI18n, type PageI18n } from './server/get-i18n.js'
export { generateStaticParams, locales } from './server/locale.js'
export { I18nProvider, type I18nProviderProps } from './server/provider.js'
