// What few catalogs use, for `fromBundle(bundle, { … })`. A bundler keeps only what is imported.
import { advanced as renderAdvanced } from '@t18n/core/client/extras/advanced.js'
import { filters as renderFiltered } from '@t18n/core/client/extras/filters.js'
import * as builtIn from '@t18n/core/client/extras/pipes.js'
import type { ClientExtra, ClientPipe } from '@t18n/core/client/types.js'

export { addedPipe } from '@t18n/core/client/extras/filters.js'
export * from '@t18n/core/client/extras/pipes.js'
export { getLocale as formats } from '@t18n/locales'

/** Every pipe that the client does not have in itself. Each can also be imported by its own name. */
export const pipes: Readonly<Record<string, ClientPipe>> = builtIn

/** Renders the rare kinds of message, such as a plural by a PO file's own rule. */
export const advanced: ClientExtra = renderAdvanced

/** Renders the messages that have active filters or functions, by the page's own `Filters`. */
export const filters: ClientExtra = renderFiltered
