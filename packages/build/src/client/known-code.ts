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

/** @param texts Those of all the application's modules that run in the page. */
export function knownCode(texts: readonly string[], pruned: Pruned): KnownCode {
  if (pruned.escapes) return ANY_CODE
  // t18n's own modules are not among them.
  const implied = texts.some((text) => /\bTrans\b/.test(text)) ? ['$parts'] : []
  return { ...pruned, mentions: searchIn([...texts, ...implied]) }
}
