// What few catalogs use, for `fromBundle(bundle, { … })`. A bundler keeps only what is imported.
import { filters as applyFilters } from '@t18n/core/client/filters.js'
import type { ClientOptions, ClientPipe } from '@t18n/core/client/types.js'
import { chooseSpecialPlural } from '@t18n/core/messages/special-plurals.js'
import { builtInPipes } from '@t18n/core/pipes/built-in.js'

export * from '@t18n/core/pipes/index.js'
export { getLocale as formats } from '@t18n/locales'

/** Every built-in pipe. Each can also be imported by its own name. */
export const pipes: Readonly<Record<string, ClientPipe>> = builtInPipes

/** Plurals by a PO file's own rule, or by a rounded count. */
export const plurals: NonNullable<ClientOptions['plurals']> = chooseSpecialPlural

/** The filters, pipes and functions that the page has given `Filters` of `t18n/runtime`. */
export const filters: NonNullable<ClientOptions['filters']> = applyFilters
