export { type UseI18n, useI18n } from './language.js'
export { createI18n, type I18nPlugin } from './plugin.js'
export { I18nProvider, type I18nProviderProps } from './provider.js'
export { type TagSlotProps, Trans, type TransProps } from './trans.js'
