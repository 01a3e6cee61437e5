export * from '@t18n/svelte'
