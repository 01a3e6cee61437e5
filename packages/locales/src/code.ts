import { cached } from './cache.js'
import { fromPosix } from './posix.js'

const MAX_LENGTH = 64

// Language (zh may name a dialect, as in zh-yue), script, region, then variants and extensions.
const CODE =
  /^(zh-[a-z]{3}|[a-z]{2,3})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?((-\w{5,8}|-\d\w{3})*(-\w(-\w{1,8})+)?)$/

/** Android marks a region with `r`. Only the case tells `pt-rBR` from `my-run`. */
const ANDROID = /^([a-z]{2,3}[-_])r([A-Z]{2})$/

/** Crowdin repeats a language that has no region: `kab-KAB`. */
const CROWDIN = /^([a-z]{3})[-_]\1$/i

/**
 * The usual spelling of a code (`zh_tw` is `zh-TW`), or undefined if it is not shaped like one.
 * It also reads POSIX names (`de_DE.UTF-8`, `sr@latin`) and Android's (`pt-rBR`).
 */
export function normalizeLocale(code: string): string | undefined {
  if (typeof code !== 'string' || code.length > MAX_LENGTH) return
  return spellings(code)
}

/** A new reader's chain spells every available locale, which would be most of its cost. */
const spellings = cached((code: string): string | undefined => {
  const tag = /[.@]/.test(code)
    ? fromPosix(code)
    : code.replace(ANDROID, '$1$2').replace(CROWDIN, '$1')
  const match = tag && CODE.exec(tag.toLowerCase().replaceAll('_', '-'))
  if (!match) return
  const [, language, script = '', region = '', rest] = match
  return language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase() + rest
})

export function languageOf(code: string): string {
  const end = code.indexOf('-')
  return end < 0 ? code : code.slice(0, end)
}

/** A code and what is left as subtags come off its end: `sr-Latn-RS`, `sr-Latn`, `sr`. */
export function lineage(code: string): string[] {
  const subtags = code.split('-')
  // An extension starts with a subtag of one letter, and comes off whole.
  const extension = subtags.findIndex((subtag) => subtag.length === 1)
  const codes = [code]
  for (let length = extension > 0 ? extension : subtags.length - 1; length > 0; length--) {
    codes.push(subtags.slice(0, length).join('-'))
  }
  return codes
}
