// The last word on a translation is the parser's: words and codes may join into something new.
import { walk } from '@t18n/core/messages/walk.js'
import { elementsOf, partsOf, richElementsOf } from '../../model/parts.js'
import type { Text } from '../../model/text.js'
import { ADDRESS } from './patterns.js'
import { Unfit } from './sentence.js'

/** A repetition takes at most 2,000 characters. */
const ADDRESSES = new RegExp(ADDRESS, 'gu')

/** The items that are more often in one list than in another. */
export function surplus(items: readonly string[], others: readonly string[]): string[] {
  const spare = new Map<string, number>()
  for (const item of others) spare.set(item, (spare.get(item) ?? 0) + 1)
  return items.filter((item) => {
    const left = spare.get(item) ?? 0
    spare.set(item, left - 1)
    return left <= 0
  })
}

/** All that a text has besides its words. */
function signatureOf(text: Text, counts: ReadonlySet<string>): string[] {
  const parts = partsOf(text.message).flatMap((part) => {
    if ('forms' in part) return `the forms ${Object.keys(part.forms).join(', ')}`
    if (!('name' in part) || counts.has(part.source)) return []
    return `the ${part.type} ${[part.name, ...(part.pipes ?? []).map(({ name }) => name)].join('|')}`
  })
  const tags = [...elementsOf(text), ...richElementsOf(text)].map((tag) => `<${tag}>`)
  const words = [...walk(text.message)].filter((part) => typeof part === 'string')
  return [...parts, ...tags, ...(words.join(' ').match(ADDRESSES) ?? [])]
}

/**
 * Throws an Unfit unless a translation has just the placeholders, choices, tags and links of its model.
 *
 * @param counts The placeholders that a form for one count may do without.
 */
export function checkSignature(translation: Text, model: Text, counts: ReadonlySet<string>): void {
  const { error, syntax } = translation
  if (error) throw new Unfit(`the reply is not valid ${syntax} syntax: ${error.message}`)
  const [own, expected] = [signatureOf(translation, counts), signatureOf(model, counts)]
  const [added] = surplus(own, expected)
  if (added) throw new Unfit(`the reply adds ${added.slice(0, 80)}`)
  const [lost] = surplus(expected, own)
  if (lost) throw new Unfit(`the reply undoes ${lost.slice(0, 80)}`)
}
