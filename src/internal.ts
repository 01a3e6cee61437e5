// What the tests reach that users do not. It shares its state with the other entries, and is not packed.
export * from '@t18n/build'
export { main } from '@t18n/cli/index.js'
export * from '@t18n/files'
export { examine } from '@t18n/project/checks/examine.js'
export { Project } from '@t18n/project/project.js'
export { loadSettings } from '@t18n/project/settings.js'
