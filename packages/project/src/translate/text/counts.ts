// Which placeholder of a plural's form shows its count.
import type { Leaf } from '../../model/forms.js'
import { type Node, textsOf } from '../../model/node.js'
import { placeholdersOf } from '../../model/parts.js'
import { MARK } from './patterns.js'
import type { Piece } from './sentence.js'

const WORD = /\p{L}{3,40}/gu
/** The one or two words after a placeholder, and after at most 4 tags that end with it. */
const NEXT_WORDS = /^(?:<\/\w{1,20}>|\*){0,4}\s(\p{L}{1,40})(?: (\p{L}{1,40}))?/u

/** The words that a message has with several endings, as `file` and `files`, or `reply` and `replies`. */
export function inflectedIn(node: Node): Set<string> {
  const words = textsOf(node).flatMap(({ value }) => String(value).match(WORD) ?? [])
  const sorted = [...new Set(words)].sort()
  const areAlike = (a = '', b = '') => {
    const stem = Math.max(3, Math.min(a.length, b.length) - 1)
    return a.slice(0, stem) === b.slice(0, stem) && Math.abs(a.length - b.length) <= 2
  }
  return new Set(
    sorted.filter((word, at) => areAlike(word, sorted[at - 1]) || areAlike(word, sorted[at + 1])),
  )
}

/** A count may come under another name, as in `%s has %d files`. It stands before the word that agrees with it. */
export function guessCount(pieces: readonly Piece[], inflected: ReadonlySet<string>): string[] {
  const found = pieces.find((piece, at) => {
    if (typeof piece === 'string' || /^(%%|')/.test(piece.source)) return false
    const rest = pieces
      .slice(at + 1, at + 4)
      .map((each) => (typeof each === 'string' ? each : MARK))
    const [, ...words] = NEXT_WORDS.exec(rest.join('')) ?? []
    return words.some((word) => inflected.has(word))
  })
  return typeof found === 'object' ? [found.source] : []
}

/** As they are spelled. `%1` is the count only if nothing else seems to be. */
export function countsIn(node: Node, leaf: Leaf): string[] {
  const { reader, keys } = node
  const placeholders = placeholdersOf(reader.parse(keys, leaf).message)
  const counts = placeholders.filter((part) => part.type === 'variable' && part.count)
  const named = counts.filter(({ name }) => name !== '1').map(({ source }) => source)
  const guessed = named.length ? named : guessCount(reader.split(keys, leaf), inflectedIn(node))
  return guessed.length ? guessed : counts.map(({ source }) => source)
}
