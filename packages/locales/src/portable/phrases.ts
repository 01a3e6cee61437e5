// The words of `human`, which a bundle carries since a browser may lack them.
import type { HumanUnit } from '../dates/human.js'
import { intl } from '../intl.js'
import { pluralCategory } from '../numbers/plural.js'

/** The keys of a count's phrase: its own, and the one that it shares with its plural category. */
export function phraseKeys(count: number, unit: HumanUnit, tag: string): [string, string] {
  return [`${unit} ${count}`, `${unit} ${count < 0 ? '-' : ''}${pluralCategory(tag, {}, count)}`]
}

/** The furthest that `human` counts. A day may have 25 hours, or more where a zone has moved. */
const REACH: Record<HumanUnit, number> = { day: 6, hour: 25, minute: 59, second: 0 }

export function phrasesOf(tag: string): Record<string, string> {
  const relative = intl('RelativeTimeFormat', { numeric: 'auto' }, tag)
  const phrases: Record<string, string> = {}
  for (const [unit, reach] of Object.entries(REACH) as [HumanUnit, number][]) {
    for (let count = -reach; count <= reach; count++) {
      if (!count && (unit === 'hour' || unit === 'minute')) continue
      const parts = relative.formatToParts(count, unit)
      const phrase = parts.map(({ type, value }) => (type === 'integer' ? '#' : value)).join('')
      const [own, shared] = phraseKeys(count, unit, tag)
      if (phrase.includes('#')) phrases[shared] ??= phrase
      if (phrases[shared] !== phrase) phrases[own] = phrase
    }
  }
  return phrases
}
