import type { Speller } from '@t18n/core/entries/spellings.js'
import type { Entry } from './entries.js'
import { type Observer, translatePlaceholders } from './placeholders.js'
import { spellingsIn } from './printf.js'

/** Puts the placeholders of a file's texts into t18n's syntax, and remembers how they were written. */
export class Rewriter {
  /** The texts that it has changed, by each key that can lead to them. */
  readonly #originals = new Map<string, [text: string, flags: string[]][]>()

  rewrite(text: string, { msgctxt, msgid, flags }: Entry, observe?: Observer): string {
    const ours = translatePlaceholders(text, flags, observe)
    if (ours === text) return text
    for (const name of msgctxt ? [msgid, `${msgctxt}.${msgid}`] : [msgid]) {
      const known = this.#originals.get(name)
      if (known) known.push([text, flags])
      else this.#originals.set(name, [[text, flags]])
    }
    return ours
  }

  readonly speller: Speller = (name, ours) => {
    const originals = this.#originals.get(name) ?? []
    const own = originals.findLast((each) => translatePlaceholders(...each) === ours)
    // A filter may have changed the text. Then the first form that has a placeholder spells it.
    const spellings = (own ? [own] : originals).flatMap(([text, flags]) => [
      ...spellingsIn([text], flags),
    ])
    return spellings.length ? Object.fromEntries(spellings.reverse()) : undefined
  }
}
