import fluent from './fluent.js'
import handWritten from './hand-written.js'
import i18next from './i18next.js'
import intlMessageformat from './intl-messageformat.js'
import lingui from './lingui.js'
import paraglide from './paraglide.js'
import t18n from './t18n.js'
import t18nClient from './t18n-client.js'
import t18nCompiled from './t18n-compiled.js'
import t18nIcu from './t18n-icu.js'
import typesafeI18n from './typesafe-i18n.js'

/**
 * A library imports its package inside `build` and `open`, so that a process loads only the one
 * that it measures, and loads it on the clock. Calls are given as source text over `t`, `l` and `input`,
 * because an application has a call site for each message, and the optimiser works site by site.
 * A library sits out the cases whose optional members it lacks.
 *
 * @typedef {object} Library
 * @property {string} name
 * @property {'subject' | 'client' | 'syntax' | 'runtime' | 'compiled' | 'limit'} role A `runtime` peer reads catalogs at run time.
 * @property {string[]} packages Those whose versions the report names.
 * @property {(folder: string, messages: object[]) => unknown} build Writes its catalogs. Not timed.
 * @property {(folder: string, locales: string[]) => Promise<object[]>} open A reader, `{ t, l? }`, for each locale.
 * @property {(source: string) => string} [imports] What the calls in this source need in scope.
 * @property {(message: object, locale?: string) => string} call The locale is given if it is the only one.
 * @property {(key: string) => string} [id] Its spelling of a dotted key.
 * @property {(values: string) => string} [dynamic] A call of the message at `input.path`.
 * @property {(key: string) => string} [missing] What it shows for a key that no locale has.
 * @property {string} number Formats `input.amount`.
 * @property {string} date Formats `input.date`.
 * @property {string} [zonedDate] The same, in the reader's zone.
 * @property {(folder: string, message: object) => Promise<object>} [express] `{ middleware?, text(request, name) }`.
 * @property {{ entry: string, alias?: object }} [bundle] What a page imports.
 * @property {object} [page] A Vite project: `prepare(folder, work)` writes its catalogs, `setup` is a module that exports
 *   `start()`, and `imports` is what a view needs. It may have `plugins()`, and its own `call` and `date`.
 */

/** @type {Library[]} */
export const libraries = [
  t18n,
  t18nCompiled,
  t18nClient,
  t18nIcu,
  i18next,
  typesafeI18n,
  lingui,
  intlMessageformat,
  fluent,
  paraglide,
  handWritten,
]

export function libraryNamed(name) {
  return libraries.find((library) => library.name === name)
}
