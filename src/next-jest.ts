export { withT18n } from '@t18n/next/testing/jest.js'
