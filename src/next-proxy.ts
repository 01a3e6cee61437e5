export { proxy } from '@t18n/next/proxy/proxy.js'
