import { ANY_CODE, type KnownCode } from './parts.js'
import type { Pruned } from './pruning.js'

/** Looks for each text once. */
function searchIn(texts: readonly string[]): (text: string) => boolean {
  const answers = new Map<string, boolean>()
  return (text) => {
    const answer = answers.get(text) ?? texts.some((each) => each.includes(text))
    answers.set(text, answer)
    return answer
  }
}

/**
 * @param texts Those of all the application's modules that run in the page.
 * @param hasLibraries Whether the libraries that they import are all among them.
 */
export function knownCode(
  texts: readonly string[],
  pruned: Pruned,
  hasLibraries = false,
): KnownCode {
  if (pruned.escapes) return ANY_CODE
  const has = (word: RegExp): boolean => texts.some((text) => word.test(text))
  // t18n's own modules are not among the texts.
  const implied = has(/\bTrans\b/) ? ['$parts'] : []
  // A framework that comes from elsewhere probes a node, and may print it as JSON.
  if (!hasLibraries || has(/\b(Vue|React)\b/)) implied.push('__v_', 'toJSON')
  return { ...pruned, mentions: searchIn([...texts, ...implied]) }
}
