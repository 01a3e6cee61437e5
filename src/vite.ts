export * from '@t18n/vite'
export { default } from '@t18n/vite'
