import { getLocale, normalizeLocale } from '@t18n/locales'

const SHAPE =
  /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?(-[a-z\d]{5,8}|-\d[a-z\d]{3})*(-x(-[a-z\d]{1,8})+)?$/i

/** Names that are locales on their face, so that the usual folder is listed without loading Intl. */
const PLAIN = /^[a-z]{2}(-Latn|-Cyrl|-Hans|-Hant)?(-[A-Z]{2}|-\d{3})?$/

const GETTEXT_SCRIPTS: Record<string, string> = { latin: 'Latn', cyrillic: 'Cyrl' }

/** The code that a file or folder name is shaped like: `zh_tw`, or gettext's `sr_RS.UTF-8@latin`. */
export function codeInName(name: string): string | undefined {
  const [base = '', modifier] = name.replace(/\.utf-?8(?=@|$)/i, '').split(/@(.*)/)
  const subtags = base.split(/[-_]/)
  if (modifier && Object.hasOwn(GETTEXT_SCRIPTS, modifier)) {
    subtags.splice(1, 0, GETTEXT_SCRIPTS[modifier] as string)
  } else if (modifier && modifier !== 'euro') subtags.push(modifier)
  const code = subtags.join('-')
  return SHAPE.test(code) ? normalizeLocale(code) : undefined
}

export function languageOf(code: string): string {
  return code.split('-', 1)[0] as string
}

/** Whether a code has a variant, which may as well be a word: `ca-valencia`, but also `my-account`. */
export function isWordy(code: string): boolean {
  return /-[a-z]{5}/.test(code)
}

/** Whether a code can be a locale. Any two letters can (`jp`); `app` and `my-page` cannot. */
export function isPlausible(code: string): boolean {
  if (PLAIN.test(code)) return true
  const script = /^\w+-([A-Z][a-z]{3})(-|$)/.exec(code)?.[1]
  if (script && !hasName('script', script)) return false
  return isKnown(code)
}

/** Whether CLDR or `defineLocale` knows the code's language. */
export function isKnown(code: string): boolean {
  const language = languageOf(code)
  // Intl takes `nav` and `cat` for the three-letter spellings of Navajo and Catalan.
  if (language.length > 2 && Intl.getCanonicalLocales(language)[0]?.length === 2) return false
  return hasName('language', language) || getLocale(code).supported
}

const displayNames: Partial<Record<string, Intl.DisplayNames>> = {}

function hasName(type: 'language' | 'script', subtag: string): boolean {
  displayNames[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' })
  return displayNames[type].of(subtag) !== undefined
}
