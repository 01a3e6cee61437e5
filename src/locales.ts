export * from '@t18n/locales'
