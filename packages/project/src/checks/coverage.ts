import type { CheckInput } from './finding.js'

/** How far one locale is, in messages of the source. */
export interface Coverage {
  locale: string
  total: number
  /** Its own translations, the stale ones and a machine's included. */
  translated: number
  /** Left to the same language: to `es` by `es-AR`. */
  inherited: number
  /** Absent, blank in some form, or refused by the parser. */
  missing: number
  stale: number
  /** Written by an engine, in whole or in part, and not yet reviewed. */
  machine: number
  /** Rounded down, so that 100 means that nothing is missing. */
  percent: number
}

export function coverageOf({ model, lock }: CheckInput): Coverage[] {
  const originals = [...model.source.messages.values()]
  const total = originals.length
  return [model.source, ...model.targets].map((language) => {
    const { code: locale, messages } = language
    const unusable = new Set(model.unusableIn(language))
    const missing = model.missingIn(language).length + unusable.size
    let translated = 0
    let stale = 0
    let machine = 0
    for (const original of originals) {
      const node = messages.get(original.id)
      if (node?.shape !== original.shape || unusable.has(original)) continue
      translated++
      const status = lock?.statusOf(locale, node, original)
      if (status?.state === 'stale') stale++
      if (status?.mark) machine++
    }
    const percent = total ? Math.floor((100 * (total - missing)) / total) : 100
    const inherited = total - missing - translated
    return { locale, total, translated, inherited, missing, stale, machine, percent }
  })
}
