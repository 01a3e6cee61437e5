export { inPage, type PageOptions, setTestLocale } from '@t18n/next/testing/page.js'
