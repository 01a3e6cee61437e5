// Keys that read as a person would name them.
import { isReserved, PROBED } from '@t18n/core/fluent/names.js'
import { type Sentence, wordsOf } from '../sentence.js'
import { camelCase, wordsIn } from '../text/names.js'

const WORDS = 3
const MAX_WORDS = 6
const MAX_LENGTH = 40
/** A key that ended in one of these would seem cut off. */
const LEADS_ON =
  /^(?:a|an|the|of|to|in|on|at|by|for|with|from|and|or|is|are|be|your|this|that|not|no|you|must|least|\d+)$/
/** A branch with such keys would be read as a plural, and in Rails `html` is markup. */
const SPECIAL = /^(?:zero|one|two|few|many|other|n|html|uncounted)$/

export const isUsable = (key: string): boolean =>
  !isReserved(key) && !PROBED.test(key) && !SPECIAL.test(key)

/** The keys that a sentence may have, the best first. There is no end to them. */
export function* keysFor({ parts, variables }: Sentence): Generator<string> {
  const text = wordsOf(parts)
  const words = wordsIn(text)
  const firstSentence = wordsIn(text.split(/[.!?] /, 1)[0] as string).length
  const isShort = firstSentence <= WORDS + (variables.length ? 0 : 1)
  let count = (isShort && firstSentence) || WORDS
  while (
    count < Math.min(firstSentence, MAX_WORDS - 1) &&
    LEADS_ON.test(words[count - 1] as string)
  )
    count++
  const keyOf = (own: string[]) => [...camelCase(own)].slice(0, MAX_LENGTH).join('')
  const best = keyOf(words.slice(0, count)) || 'text'
  const first = isUsable(best) ? best : `${best}Text`
  yield first
  for (let more = count + 1; more <= Math.min(words.length, MAX_WORDS + 2); more++) {
    yield keyOf(words.slice(0, more)) || first
  }
  if (variables[0]) yield camelCase([first, variables[0].name])
  for (let number = 2; ; number++) yield first + number
}
