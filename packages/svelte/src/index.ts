export {
  I18nProvider,
  type I18nProviderProps,
  Render,
  Trans,
  type TransProps,
} from './components.js'
export { createI18n, provideI18n, type UseI18n, useI18n } from './context.js'
