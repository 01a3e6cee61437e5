// What each question to `t` asks for, and how far it is to be believed.
import { isReserved } from '@t18n/core/fluent/names.js'
import type { Part, Question } from '../flow/trace.js'
import type { Miss, Origin, Text } from '../flow/values.js'
import { type KeyNode, splitsOf } from '../keys.js'

/** The keys that a text names below a node, in each way that it can be read. */
export function readingsOf(start: KeyNode, { text, isWhole }: Text): string[][] {
  const splits = splitsOf(start, text)
  const keysTo = ({ keys }: KeyNode) => keys.slice(start.keys.length)
  const [deepest, rest] = splits.at(-1) as [KeyNode, string]
  if (!isWhole) return [keysTo(deepest)]
  const found = splits.flatMap(([node, key]) => node.children.get(key) ?? [])
  if (found.length) return found.map(keysTo)
  // A sentence, as gettext has for a key, is not split at its full stops.
  return [[...keysTo(deepest), ...(/\s/.test(rest.trim()) ? [rest] : rest.split('.'))]]
}

/** Whether `t.name` reads a key, and not a helper, a method of functions or the value of a ref. */
export function isKey({ from, text: { text, isWhole } }: Question): boolean {
  if (!isWhole || isReserved(text)) return false
  if (from.kind === 'miss' || from.node.children.has(text)) return true
  const isOwn = !from.node.keys.length && ['value', 'call', 'apply', 'bind'].includes(text)
  return from.node.shape === 'branch' && !isOwn
}

/** The texts that a path is made of: the key that is given, and a namespace before it. */
export function partsOf({ text: { text }, source, lookup }: Question): Part[] {
  const key = lookup?.path.text ?? text
  const prefixes = lookup?.scoped?.prefixes
  const isNamespace = !!prefixes && !text.endsWith(key) && !key.includes(':')
  // In `cart:pay` the colon stands for a dot, or else the namespace is left out.
  const shift = isNamespace ? text.length : text.length - key.length
  const parts = source ? [{ slot: source, text: key, shift }] : []
  if (prefixes && shift > 0) parts.push({ slot: prefixes, text: text.slice(0, shift), shift: 0 })
  return parts
}

/** Gives a test of whether a question is put to a translator, and not to the `t` of `tasks.map((t) => …)`. */
export function trustIn(
  questions: readonly Question[],
  misses: readonly Miss[],
): (question: Question) => boolean {
  const failed = new Set(
    misses.flatMap(({ origin, lookup, isExcused }) => (lookup || isExcused ? [] : origin)),
  )
  const firstKeys = new Map<Origin, string>()
  /** Those that are asked for more than one word of the catalog, which could be chance. */
  const telling = new Set<Origin>()
  for (const { from, text, source } of questions) {
    const { origin, node } = from
    if (!source && !node.children.has(text.text)) continue
    const isSecond = (firstKeys.get(origin) ?? text.text) !== text.text
    if (source || node.keys.length || isSecond) telling.add(origin)
    firstKeys.set(origin, text.text)
  }
  return ({ from, lookup }) => {
    const origin = lookup?.origin ?? from.origin
    if (origin.isCertain || origin.evidence === 'flow') return true
    if (origin.evidence === 'guess') return false
    if (origin.evidence !== 'name')
      return !!origin.isProven || (!!origin.isCalled && telling.has(origin))
    return !!origin.isProven && telling.has(origin) && (!!lookup || !failed.has(origin))
  }
}
