export * from '@t18n/web'
