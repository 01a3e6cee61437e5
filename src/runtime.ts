export * from '@t18n/core/runtime.js'
