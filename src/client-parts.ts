// For the modules that the Vite plugin and `withT18n` write. It is no API, and may change in any release.
export { ALL_PARTS } from '@t18n/core/client/all-parts.js'
export { createClient } from '@t18n/core/client/create.js'
export { openBundle } from '@t18n/core/client/from-bundle.js'
export { fetchFiles } from '@t18n/core/client/loading/files.js'
export { withOpenParts } from '@t18n/core/client/loading/parts.js'
export { bySiblings, byWriting, pickLocale, toCodes } from '@t18n/core/client/loading/pick.js'
export { inRegion } from '@t18n/core/client/loading/regions.js'
export * from '@t18n/core/client/parts.js'
