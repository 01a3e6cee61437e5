export { t18n } from '@t18n/next/testing/vitest.js'
