export { fetchFiles } from './files.js'
export { withOpenParts } from './parts.js'
export { bySiblings, byWriting, pickLocale, toCodes } from './pick.js'
export { inRegion } from './regions.js'
