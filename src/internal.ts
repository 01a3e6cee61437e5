// What the tests reach that users do not. It shares its state with the other entries, and is not packed.
export * from '@t18n/build'
export { main } from '@t18n/cli/index.js'
export * from '@t18n/files'
