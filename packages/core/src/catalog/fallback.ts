import { getLocale, localeChain } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'
import type { Entry } from '../entries/entry.js'
import type { Fallback } from '../readers/reader.js'
import type { Snapshot } from './snapshot.js'
import type { Waiting } from './waiting.js'

/** Reads what a reader of some locales needs, and no more. */
export function fallbackFor(
  requested: readonly string[],
  snapshot: Snapshot,
  waiting: Waiting,
): Fallback {
  const { caches, options } = snapshot
  const { defaultLocale = 'en', secondLanguages } = options
  const available = snapshot.available(waiting)
  const chain = localeChain(requested, { available, defaultLocale, secondLanguages })
  const hasPlaces = caches.some((cache) => !cache.isExtension)
  const served = hasPlaces ? chain.filter((code) => available.includes(code)) : chain
  const languages = served.map(languageOf)
  // Until every loader has named its locales, the chain is not the real one.
  const codes = waiting.length ? [] : chain

  const roots: Entry[] = []
  // An extension's de-AT stays below the application's de, so languages are stacked whole.
  let extensions: Entry[][] = []
  for (const [index, code] of codes.entries()) {
    const language = languageOf(code)
    // A plug-in's words alone would make a page in two languages.
    if (!languages.includes(language)) continue
    for (const [order, cache] of caches.entries()) {
      const root = snapshot.root(cache, code, waiting)
      if (root && cache.isExtension) extensions[order] = [...(extensions[order] ?? []), root]
      else if (root) roots.push(root)
    }
    const next = codes[index + 1]
    if (!next || languageOf(next) !== language) {
      roots.push(...extensions.flat())
      extensions = []
    }
  }
  return { chain, locale: getLocale(served[0] ?? defaultLocale), roots }
}
