import './setup.js'

export { Catalog, I18n } from '@t18n/core'
