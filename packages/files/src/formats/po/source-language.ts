import { normalizeLocale } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'
import { headerField, isExplicitId, isTranslated, type PoFile } from './file.js'

/** Fewer copies than this may be names, which a translator leaves as they are too. */
const MIN_COPIED_PHRASES = 3

/**
 * Django and Lingui keep a PO file for the language of the msgids, and leave its msgstrs empty.
 * A translation that nobody has started looks much the same, so this goes by what else the file shows.
 */
export function isSourceLanguage(po: PoFile, locale: string): boolean {
  const declared = normalizeLocale(headerField(po, 'X-Source-Language') ?? '')
  if (declared === locale) return true
  const isOtherLanguage = declared && languageOf(declared) !== languageOf(locale)
  if (isOtherLanguage) return false

  const entries = po.entries.filter((entry) => !isExplicitId(entry, po.source))
  const translated = entries.filter(isTranslated)
  const copies = translated.filter(({ msgid, msgstr }) => msgstr[0] === msgid)
  const reworded = translated.length - copies.length
  const phrases = copies.filter(({ msgid }) => /\p{L} \p{L}/u.test(msgid))
  const repeatsMsgids = phrases.length >= MIN_COPIED_PHRASES && reworded * 10 <= copies.length
  // By gettext's convention msgids are in American English, unless most have an English translation.
  const isEnglish = (locale === 'en' || locale === 'en-US') && reworded * 2 <= entries.length
  if (repeatsMsgids || !isEnglish) return repeatsMsgids
  return entries.filter(({ msgid }) => isIdentifier(msgid)).length * 2 < entries.length
}

/** `cart.total` and `CART_TOTAL` are names for a text, and not the text. */
function isIdentifier(msgid: string): boolean {
  return /^[\w.-]+$/.test(msgid) && /[a-z\d][._][a-z]{2}/i.test(msgid)
}
