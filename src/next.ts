export * from '@t18n/next'
