export * from '@t18n/express'
