import { languageOf, lineage, normalizeLocale } from '../code.js'
import { cldrParents } from './parents.js'
import { relatives } from './relatives.js'
import { builtInSecondLanguages } from './second-languages.js'

export interface ChainOptions {
  /** The locales that have translations. Siblings and CLDR's parents come from these. */
  available?: readonly string[]
  /** The last resort. The default is `en`. */
  defaultLocale?: string
  /** Replaces the built-in table, as in `{ kk: 'ru', ca: ['es', 'fr'] }`. */
  secondLanguages?: Record<string, string | readonly string[]>
}

const normalizeAll = (codes: readonly string[]) =>
  codes.flatMap((code) => normalizeLocale(code) ?? [])

/**
 * The locales to try for a reader, in order: each one asked for, with its parents and its available
 * siblings of the same script; then second languages; then the default.
 */
export function localeChain(requested: readonly string[], options: ChainOptions = {}): string[] {
  const { defaultLocale = 'en', secondLanguages } = options
  const available = options.available && normalizeAll(options.available)
  const asked = normalizeAll(requested)
  const secondsOf = (code: string) =>
    secondLanguages
      ? Object.entries(secondLanguages).flatMap(([first, seconds]) =>
          normalizeLocale(first) === code ? seconds : [],
        )
      : [...foreignParents(code), ...builtInSecondLanguages(code)]
  // A parent in another language, such as fr-HT for ht, ranks as a second language.
  const foreignParents = (code: string) =>
    cldrParents(code).filter(
      (parent) => languageOf(parent) !== languageOf(code) && (available?.includes(parent) ?? true),
    )

  const wanted = [
    ...asked,
    // The language in its usual script, such as zh for zh-TW, ranks as a second language.
    ...asked.map(languageOf),
    ...asked.flatMap(lineage).flatMap(secondsOf),
    defaultLocale,
  ]
  const heads = [...new Set(normalizeAll(wanted))]
  return [...new Set(heads.flatMap((code) => relatives(code, available, asked)))]
}
