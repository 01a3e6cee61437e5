export { default, type NuxtOptions } from '@t18n/vite/nuxt/module.js'
