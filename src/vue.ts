export * from '@t18n/vue'
