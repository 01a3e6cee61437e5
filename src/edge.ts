export { i18nHandler } from '@t18n/web'
