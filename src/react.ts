export * from '@t18n/react'
