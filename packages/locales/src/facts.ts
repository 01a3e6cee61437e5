import { cached } from './cache.js'
import { languageOf, lineage, normalizeLocale } from './code.js'
import { type Formatter, type IntlKind, intl, requireIntl } from './intl.js'
import { withOptions } from './options.js'

/** Engines give these as methods, as older getters, or not at all. */
interface IntlLocale extends Intl.Locale {
  getWeekInfo?(): { firstDay: number }
  weekInfo?: { firstDay: number }
}

const RIGHT_TO_LEFT = /Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg|Mand/

// CLDR's regions whose week does not start on Monday, for engines without week data.
const SUNDAY =
  /A[GS]|B[DRSTWZ]|C[AO]|D[MO]|ET|G[TU]|H[KN]|I[DLNS]|J[MP]|K[EHR]|LA|M[HMOTXZ]|N[IP]|P[AEHKRTY]|S[AGV]|T[HTW]|U[MS]|V[EI]|WS|YE|Z[AW]/
const SATURDAY = /AF|BH|D[JZ]|EG|I[QR]|JO|KW|LY|OM|QA|S[DY]/

/** The nearest thing to a code that Intl accepts. */
const intlLocale = cached((code: string): IntlLocale => {
  requireIntl('Locale')
  for (const tag of lineage(normalizeLocale(code) ?? 'en')) {
    try {
      return new Intl.Locale(tag)
    } catch {
      // Intl refuses a few well-shaped codes, such as zh-yue. A parent will do.
    }
  }
  return intlLocale('en')
})

/** The code with the script and region that CLDR thinks likeliest: `zh-HK` is `zh-Hant-HK`. */
export const likely = cached((code: string): IntlLocale => intlLocale(code).maximize())

export const intlTag = cached((code: string) => `${intlLocale(code)}`)

/** What to give an Intl constructor. Without English last, it would use the machine's locale. */
export function intlTags(code: string): string[] {
  return [intlTag(code), 'en']
}

/** A cached object of Intl for any code. It throws `INVALID_OPTION` for options that Intl refuses. */
export function intlFor<Of extends IntlKind>(
  kind: Of,
  options: object,
  code: string,
): Formatter<Of> {
  return withOptions(() => intl(kind, options, intlTag(code)))
}

export function isKnown(code: string): boolean {
  return !!normalizeLocale(code) && Intl.NumberFormat.supportedLocalesOf(intlTag(code)).length > 0
}

/** Georgian has upper case, but never for a first letter alone. */
export function capitalize(text: string, code: string): string {
  // The rules of Greek are for whole words in capitals, and would drop an accent.
  const tags = languageOf(code) === 'el' ? 'en' : intlTags(code)
  return text.replace(/^[^ა-ჿ]/u, (first) => first.toLocaleUpperCase(tags))
}

export function titleOf(code: string): string {
  if (!isKnown(code)) return code
  requireIntl('DisplayNames')
  const names = new Intl.DisplayNames(intlTags(code), { type: 'language' })
  return capitalize(names.of(intlLocale(code).baseName) as string, code)
}

/** By script, since `textInfo` is absent from some engines and wrong where they lack a locale. */
export function directionOf(code: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(`${likely(code).script}`) ? 'rtl' : 'ltr'
}

export function weekStartOf(code: string): number {
  const locale = likely(code)
  const region = locale.region ?? ''
  const week = locale.getWeekInfo?.() ?? locale.weekInfo
  return (
    week?.firstDay ??
    (SUNDAY.test(region) ? 7 : SATURDAY.test(region) ? 6 : region === 'MV' ? 5 : 1)
  )
}
