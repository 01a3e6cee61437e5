import { isMapping } from '@t18n/core/source/tree.js'
import { languageOf } from '@t18n/locales/code.js'
import type { LocaleFiles, Translations } from '../translations/translations.js'

/** A translation may have more keys than its source, such as plural forms and leftovers. */
const NEARLY_FULL = 0.7

function countLeaves(tree: unknown): number {
  if (!isMapping(tree)) return 1
  return Object.values(tree).reduce((sum: number, child) => sum + countLeaves(child), 0)
}

/** English, unless it is plainly a part translation. Otherwise, the locale with the most keys. */
export function guessSourceLocale({ locales }: Translations): string {
  const sizes = new Map(Array.from(locales, ([code, { tree }]) => [code, countLeaves(tree)]))
  const sizeOf = ({ code }: LocaleFiles) => sizes.get(code) ?? 0
  const bySize = [...locales.values()].sort((a, b) => sizeOf(b) - sizeOf(a))
  const fullest = bySize[0] as LocaleFiles
  const english = bySize.filter(({ code }) => languageOf(code) === 'en')
  const source = [locales.get('en'), locales.get('en-US'), ...english].find((locale) => {
    if (!locale) return false
    // A PO file of the source language may leave every msgstr empty.
    const isGettext = locale.files.some(({ file }) => file.format.startsWith('po'))
    return isGettext || sizeOf(locale) >= sizeOf(fullest) * NEARLY_FULL
  })
  return (source ?? fullest).code
}
