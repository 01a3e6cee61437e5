export * from '@t18n/postgres'
