// What Next.js asks of the options `paths` and `domains`, beyond what every server does.
import { invalidOption } from '@t18n/core/catalog/options.js'
import { lineage } from '@t18n/locales/code.js'
import type { Host } from '@t18n/web/routing/hosts.js'
import { localesIn, shapesOf, showPattern } from '@t18n/web/routing/path-table.js'
import type { PathEntry, Pattern } from '@t18n/web/routing/paths.js'

/** The locales are known ahead, so one that is not among them is a slip. */
export function checkLocales(
  table: readonly PathEntry[],
  hosts: readonly Host[],
  locales: readonly string[],
): void {
  const refuse = (option: string, code: string): never =>
    invalidOption(`The option "${option}" names ${code}. The locales are ${locales.join(', ')}.`)
  const served = locales.flatMap(lineage)
  for (const code of localesIn(table)) if (code && !served.includes(code)) refuse('paths', code)
  for (const code of hosts.flatMap(({ wishes }) => wishes)) {
    if (!locales.includes(code)) refuse('domains', code)
  }
}

/**
 * Refuses a translation that is another page's inner path. A page that the table lacks could not be
 * reached. And Next gives a static page its inner path but the browser the outer one, so
 * `usePathname` must be able to tell them apart.
 */
export function checkPages(table: readonly PathEntry[], pages: readonly Pattern[]): void {
  const inners = [...pages, ...table.map(({ inner }) => inner)]
  const byShape = new Map(inners.flatMap((page) => shapesOf(page).map((shape) => [shape, page])))
  for (const { inner, outer } of table) {
    const own = shapesOf(inner)
    for (const shape of Object.values(outer).flatMap(shapesOf)) {
      const page = !own.includes(shape) && byShape.get(shape)
      if (!page) continue
      const problem = `a translation of ${showPattern(inner)} collides with the page ${showPattern(page)}`
      invalidOption(`In the option "paths", ${problem}.`)
    }
  }
}
