export { withT18n } from '@t18n/next/build/config.js'
export type { NextOptions } from '@t18n/next/build/options.js'
