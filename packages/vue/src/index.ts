export { I18nProvider, type I18nProviderProps, type UseI18n, useI18n } from './provider.js'
export { type TagSlotProps, Trans, type TransProps } from './trans.js'
