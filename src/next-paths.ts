// For the module that the loader writes. Only a site with the option `paths` downloads it.
export { pathTranslator } from '@t18n/web/routing/paths.js'
