// What a translator's editor may move, but not change.
import type { Placeholder } from '@t18n/core/messages/tree.js'
import type { Segment } from '@t18n/core/syntaxes/syntax.js'
import { type Leaf, tagsIn } from '../model/forms.js'
import { elementsOf, placeholdersOf } from '../model/parts.js'
import type { TextReader } from '../model/text.js'

/** The pipes whose argument is the same in every language. */
const CODED_PIPES = /^(number|currency|list|sprintf)$/

/** `%%`, and vue-i18n's `{'@'}` and `\@`. */
const ESCAPE = /^(%%$|\{'|\\)/

const TAG = /<\/?([a-z\d][\w-]*)(\s[^<>]*|\/)?>/gi
const WORDY_ATTRIBUTE = /\s(?:title|alt|placeholder|aria-label)=/i

/** `%{p(day|days)}` and `%{on|yesno:"off,on"}` have to be translated, so cannot be locked. */
function hasWords({ type, pipes = [] }: Placeholder): boolean {
  return (
    type === 'function' ||
    pipes.some(
      ({ name, argument }) =>
        name === 'pluralize' || (argument !== undefined && !CODED_PIPES.test(name)),
    )
  )
}

/**
 * Splits a text round its placeholders and tags. The frame of a choice stays among the words,
 * since another language needs other forms.
 */
export function splitAtCodes(reader: TextReader, keys: readonly string[], leaf: Leaf): Segment[] {
  const text = reader.parse(keys, leaf)
  const placeholders = placeholdersOf(text.message).filter((part) => !hasWords(part))
  const fixed = new Set(placeholders.map(({ source }) => source))
  const written = String(leaf.value)

  /** The end of each code, by its start. */
  const ends = new Map<number, number>()
  let words = ''
  for (const segment of reader.split(keys, leaf)) {
    const isWords = typeof segment === 'string'
    const source = isWords ? segment : segment.source
    if (!isWords && (fixed.has(source) || ESCAPE.test(source))) {
      ends.set(words.length, words.length + source.length)
    }
    words += isWords ? source : '*'.repeat(source.length)
  }

  const tags = tagsIn(leaf.steps).includes('escape') ? [] : [...words.matchAll(TAG)]
  // `<a href="…">` is no element of a plain message, but is as surely markup. `<Enter>` is a word.
  const withAttributes = tags.flatMap(([, name, rest]) => (rest?.includes('=') ? name : []))
  const names = new Set([...elementsOf(text), ...withAttributes].map((name) => name?.toLowerCase()))
  for (const { 0: tag, 1: name, index } of tags) {
    if (!names.has(name?.toLowerCase()) || WORDY_ATTRIBUTE.test(tag)) continue
    ends.set(index, index + tag.length)
  }

  const segments: Segment[] = []
  let done = 0
  for (const [start, end] of [...ends].sort(([a], [b]) => a - b)) {
    // A placeholder in an attribute is part of its tag.
    if (start < done) continue
    segments.push(written.slice(done, start), { source: written.slice(start, end) })
    done = end
  }
  return [...segments, written.slice(done)]
}
