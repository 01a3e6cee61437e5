import type { Tree } from '@t18n/core'
import { parse, type Syntax } from '@t18n/core/messages/parser.js'
import { selectionsOf } from './forms.js'
import { isCountName } from './needs.js'
import { countingOf } from './plural.js'

/** Whether a plural was translated as one text, which cannot be right for every count. */
export function isFlatPlural(text: Tree, source: Tree, locale: string, syntax: Syntax): boolean {
  if (typeof text !== 'string') return false
  const plural = selectionsOf(source).find(({ tag }) => tag === 'pl')
  if (!plural || Object.keys(plural.forms).length === 1) return false
  if (countingOf(locale, 'pl').everyday.size < 2) return false
  // `Files: 5` suits any count, but a word after the number has to agree with it.
  const parts = parse(text, syntax)
  const at = parts.findIndex((part) => typeof part !== 'string' && isCountName(part.name))
  return at >= 0 && /^\s\p{L}/u.test(String(parts[at + 1]))
}
