// Which locale writes a reader's numbers and dates.
import { getLocale, type Locale } from '@t18n/locales'
import { cached } from '@t18n/locales/cache.js'
import { languageOf } from '@t18n/locales/code.js'
import { intlTags, likely } from '@t18n/locales/facts.js'

const hasExtension = (code: string): boolean => code.includes('-u-')
const hasRegion = (code: string): boolean => /-([A-Z]{2}|\d{3})\b/.test(code)

/** A code as far as Intl has data for it. Requests name any region, and reach only these. */
const knownPart = cached((code: string): string => {
  const { locale } = new Intl.NumberFormat(intlTags(code)).resolvedOptions()
  return languageOf(locale) === languageOf(code) ? locale : ''
}, 2000)

/**
 * The codes, of those asked for, that say how to format: any with a Unicode extension, such as
 * `th-u-ca-gregory`, and under the option `regional` any with a region that has conventions.
 */
export function formatWishes(requested: readonly string[], regional?: boolean): string[] {
  const wishes = requested.flatMap((code) => {
    if (hasExtension(code)) return code
    return regional && hasRegion(code) && hasRegion(knownPart(code)) ? knownPart(code) : []
  })
  return [...new Set(wishes)]
}

/** The first wish in the language and script of a locale, or else that locale. */
export function formatsFor(locale: Locale, wishes: readonly string[]): Locale {
  const { code, language } = locale
  const wish = wishes.find(
    (other) =>
      other === code ||
      (languageOf(other) === language && likely(other).script === likely(code).script),
  )
  return wish && wish !== code ? getLocale(wish) : locale
}
