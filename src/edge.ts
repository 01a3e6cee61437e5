export * from '@t18n/web/edge.js'
