import { getLocale, normalizeLocale } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'

/** A normalised code with no extension but a private one. Chinese may name a dialect. */
const SHAPE =
  /^(zh-(cdo|cjy|cmn|cpx|gan|hak|hsn|lzh|mnp|nan|wuu|yue)|[a-z]{2,3})(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?(-[a-z\d]{5,8}|-\d[a-z\d]{3})*(-x(-[a-z\d]{1,8})+)?$/

/** Names that are locales on their face, so that the usual folder is listed without loading Intl. */
const PLAIN = /^[a-z]{2}(-Latn|-Cyrl|-Hans|-Hant)?(-[A-Z]{2}|-\d{3})?$/

/** Languages of their own that Intl folds into a macrolanguage: Kurmanji, `kmr`, into Kurdish, `ku`. */
const MACROLANGUAGE_MEMBERS = new Set(
  'arb ayr azj cmn ekk fuc gaz gug ike khk kmr knc kng kpv lvs npi ojg ory pbu pes plt quz swh uzn ydd zsm zyb'.split(
    ' ',
  ),
)

/** The code that a file or folder name is shaped like: `zh_tw`, `pt-rBR`, `sr_RS.UTF-8@latin`. */
export function codeInName(name: string): string | undefined {
  // Android writes `b+sr+Latn`.
  const tag = name.startsWith('b+') ? name.slice(2).replaceAll('+', '-') : name
  const code = normalizeLocale(tag)
  return code && SHAPE.test(code) ? code : undefined
}

/** Whether a code has a variant, which may as well be a word: `ca-valencia`, but also `my-account`. */
export function isWordy(code: string): boolean {
  return /-[a-z]{5}/.test(code)
}

/**
 * Whether a code can be a locale. Any two letters can (`jp`); `app` and `my-page` cannot.
 *
 * @param confirmed Languages that CLDR lacks, and that the folder's files bear out.
 */
export function isPlausible(code: string, confirmed?: ReadonlySet<string>): boolean {
  if (PLAIN.test(code)) return true
  const script = /^\w+-([A-Z][a-z]{3})(-|$)/.exec(code)?.[1]
  if (script && !hasName('script', script)) return false
  return confirmed?.has(languageOf(code)) || isKnown(code)
}

/** Whether CLDR or `defineLocale` knows the code's language. */
export function isKnown(code: string): boolean {
  const language = languageOf(code)
  return !twoLetterCodeFor(language) && (hasName('language', language) || getLocale(code).supported)
}

/** `de` for `deu`. No reader asks for the long code, and some are words, as `nav` and `cat` are. */
export function twoLetterCodeFor(language: string): string | undefined {
  if (language.length < 3 || MACROLANGUAGE_MEMBERS.has(language)) return undefined
  const [canonical] = Intl.getCanonicalLocales(language)
  return canonical?.length === 2 ? canonical : undefined
}

/**
 * Whether a file of one locale may have its keys under another's code. Crowdin writes `de-DE.yml`
 * under `de`, `tr.yml` under `tr-TR` and `nb.yml` under `no`. `zh-TW.yml` under `zh-CN` is a slip.
 */
export function isSameLanguage(locale: string, root: string): boolean {
  if (root === locale) return true
  // `no_results` and `cat` are keys.
  if (isWordy(root) && !isWordy(locale)) return false
  if (!isPlausible(root, new Set([languageOf(locale)]))) return false
  const [own, other] = [likelySubtags(locale), likelySubtags(root)]
  const isNorwegian = [own.language, other.language].sort().join() === 'nb,no'
  const isOneLanguage =
    own.language === other.language || languageOf(locale) === root || isNorwegian
  return isOneLanguage && (root === languageOf(root) || own.script === other.script)
}

/** With an old code replaced (`iw` is `he`), and the script that it is usually written in. */
function likelySubtags(code: string): { language: string; script?: string } {
  try {
    // Intl takes no dialect after `zh`.
    return new Intl.Locale(code.replace(/^zh-(?=[a-z]{3}(-|$))/, '')).maximize()
  } catch {
    return { language: languageOf(code) }
  }
}

const displayNames: Partial<Record<string, Intl.DisplayNames>> = {}

function hasName(type: 'language' | 'script', subtag: string): boolean {
  displayNames[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' })
  return displayNames[type].of(subtag) !== undefined
}
