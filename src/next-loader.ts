// For the bundler alone: `withT18n` names it.
export { default } from '@t18n/next/build/loader.js'
