import { formatWishes } from '@t18n/core/readers/regions.js'
import { languageOf } from '@t18n/locales/code.js'
import { intlTags, likely } from '@t18n/locales/facts.js'
import { cachedByText } from '../cache.js'

/** A code without the Unicode extensions that Intl ignores, of which a request can invent any number. */
const withKnownExtensions = cachedByText((code: string): string => {
  const { locale } = new Intl.DateTimeFormat(intlTags(code)).resolvedOptions()
  return languageOf(locale) === languageOf(code) ? locale : languageOf(code)
})

/**
 * The wishes that change how some locales format: the first with a region for each of their
 * languages and scripts. Readers who differ in the others can share a `t`.
 */
export function regionsFor(locales: readonly string[], wishes: readonly string[]): string[] {
  const languages = locales.map(languageOf)
  const inLanguage = wishes
    .filter((code) => languages.includes(languageOf(code)))
    .map((code) => (code.includes('-u-') ? withKnownExtensions(code) : code))
  const firsts = new Map<string, string>()
  for (const code of formatWishes(inLanguage, true)) {
    const writing = `${languageOf(code)}-${likely(code).script}`
    if (!firsts.has(writing)) firsts.set(writing, code)
  }
  return [...firsts.values()]
}
