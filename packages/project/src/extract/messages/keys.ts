// Keys that read as a person would name them.
import { isReserved, PROBED } from '@t18n/core/fluent/names.js'
import { type Sentence, wordsOf } from '../sentence.js'
import { camelCase, wordsIn } from '../text/names.js'
import { HOLE } from '../text/shapes.js'

const WORDS = 3
const MAX_LENGTH = 40
/** Words of English that tell little. A negation tells much, so it is not among them. */
const FILLER = new Set(
  `a an the of to in on at by for with from as into and or but so if that this these those it its there here
  is are was were be been being has have had do does did will would can could should may might must
  i we you they your our my their me us them youre youll youve weve well please want just also very really`.split(
    /\s+/,
  ),
)
/** A branch with such keys would be read as a plural, and in Rails `html` is markup. */
const SPECIAL = /^(?:zero|one|two|few|many|other|n|html|uncounted)$/

export const isUsable = (key: string): boolean =>
  !isReserved(key) && !PROBED.test(key) && !SPECIAL.test(key)

const keyOf = (words: readonly string[]): string =>
  [...camelCase(words)].slice(0, MAX_LENGTH).join('')
const telling = (words: string[]): string[] => words.filter((word) => !FILLER.has(word))

/** A short text whole; else the phrase that leads up to a value; else the words that tell most. */
function bestWords(text: string): string[] {
  const opening = text.split(/[.!?] /, 1)[0] as string
  const words = wordsIn(opening)
  if (words.length <= (opening.includes(HOLE) ? WORDS : WORDS + 1))
    return words.length ? words : wordsIn(text).slice(0, WORDS)
  const pieces = opening.split(HOLE)
  const leads = pieces.slice(1).map((_, at) => wordsIn(pieces.slice(0, at + 1).join(' ')))
  const lead = leads.find(({ length }) => length === WORDS)
  const own = telling(words)
  if (lead || own.length < 2) return lead ?? words.slice(0, WORDS + 1)
  // A negation needs the word that it denies.
  const isOpen = /^(?:not?|\w*nt|cannot|never|least|most)$/.test(own[WORDS - 1] ?? '')
  return own.slice(0, own.length === WORDS + 1 || isOpen ? WORDS + 1 : WORDS)
}

/**
 * The keys that a sentence may have, the best first. There is no end to them.
 *
 * @param textOf Gives the text that has a key already.
 */
export function* keysFor(
  { parts, variables }: Sentence,
  textOf: (key: string) => string,
): Generator<string> {
  const text = wordsOf(parts, HOLE)
  const words = bestWords(text)
  const best = keyOf(words) || 'text'
  const first = isUsable(best) ? best : `${best}Text`
  yield first
  const known = [...words, ...wordsIn(textOf(first))]
  const others = wordsIn(text).filter((word) => !known.includes(word))
  for (const word of [...telling(others), ...others].slice(0, WORDS))
    yield keyOf([...words, word]) || first
  if (text.trimEnd().endsWith(':')) yield `${best}Label`
  if (variables[0]) yield camelCase([best, variables[0].name])
  for (let number = 2; ; number++) yield first + number
}
