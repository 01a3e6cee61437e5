// What few catalogs use, for `fromBundle(bundle, { … })`. A bundler keeps only what is imported.
import * as builtIn from '@t18n/core/client/extras/pipes.js'
import type { ClientPipe } from '@t18n/core/client/types.js'

export { advanced } from '@t18n/core/client/extras/advanced.js'
export { addedPipe, filters } from '@t18n/core/client/extras/filters.js'
export * from '@t18n/core/client/extras/pipes.js'
export { getLocale as formats } from '@t18n/locales'

/** Every pipe that the client does not have in itself. Each can also be imported by its own name. */
export const pipes: Readonly<Record<string, ClientPipe>> = builtIn
