import { walk } from '@t18n/core/messages/walk.js'
import { type Node, textsOf } from '../model/node.js'
import { placeholdersOf } from '../model/parts.js'
import type { Text } from '../model/text.js'
import { eachMessage } from './each-message.js'
import { findingAt } from './finding.js'

const NAME = String.raw`\s?([\p{L}\p{N}_.]{1,60})\s?`
const pattern = (source: string) => new RegExp(source.replaceAll('NAME', NAME), 'gu')

/** Each of the patterns below has one of these. They are slow to compile, and seldom needed. */
const SIGN = /[%％{]/

/** Nobody means these as text. */
const SLIPS = pattern(
  String.raw`%\s+\{NAME\}|(?<![$#])\{NAME\}%|\{%NAME\}|％[{｛]NAME[}｝]|%｛NAME[}｝]|%\{NAME(?:[^{}]{0,60}\}|[)\]｝])?|%\{\s*\}|\{\{NAME\}(?!\})`,
)

/** These may be code or prose, unless the source has a placeholder of that name. */
const LOOKALIKES = pattern(
  String.raw`[$#]?\{NAME\}|%\(NAME\)s?|%\[NAME\]|%<NAME>s?|%([a-z_]\w+)|(?:% |％)([1-9])(?!\d)`,
)

export const checkMistypedPlaceholders = eachMessage(function* (node, language, model) {
  const { source, pipeline } = model
  let expected: Map<string, string> | undefined
  for (const text of textsOf(node)) {
    const { steps, value, syntax, error } = text
    if (typeof value !== 'string' || error || !SIGN.test(value)) continue
    const suspects = wordsOf(text, node).filter((words) => SIGN.test(words))
    if (!suspects.length) continue
    expected ??= spellingsIn(source.messages.get(node.id))
    const present = new Set(placeholdersOf(text.message).map(({ name }) => name))
    const isLacking = (name = '') => expected?.has(name) && !present.has(name)
    const hasPercentBraces =
      syntax === 'rails' || (syntax === 't18n' && pipeline.has('named_variables'))

    for (const words of suspects) {
      const slips = [...words.matchAll(SLIPS)].filter(
        (each) => hasPercentBraces || (syntax !== 't18n' && isLacking(nameIn(each))),
      )
      const lookalikes = [...words.replace(SLIPS, '').matchAll(LOOKALIKES)]
      for (const match of [...slips, ...lookalikes.filter((each) => isLacking(nameIn(each)))]) {
        const name = nameIn(match) ?? 'name'
        const meant = source.spell(node, expected.get(name) ?? `%{${name}}`)
        const remedy =
          syntax === 'icu' && match[0].startsWith('{')
            ? "An apostrophe before a brace starts a quote, so write '' or ’ there."
            : `For a placeholder, write ${meant}.`
        const message = `${match[0].trim()} in ${node.id} is shown as it is. ${remedy}`
        yield findingAt(language, node, 'MISTYPED_PLACEHOLDER', message, steps)
      }
    }
  }
})

/** How each name is first written. */
function spellingsIn(node: Node | undefined): Map<string, string> {
  const placeholders = placeholdersOf(node ? textsOf(node).map(({ message }) => message) : [])
  return new Map(placeholders.reverse().map(({ name, source }) => [name, source]))
}

/** What is quoted was meant as text, but in ICU the apostrophe of `l'{name}` quotes by accident. */
function wordsOf(text: Text, { reader, keys }: Node): string[] {
  const pieces = text.syntax === 'icu' ? [...walk(text.message)] : reader.split(keys, text)
  return pieces.filter((piece) => typeof piece === 'string')
}

function nameIn(match: RegExpMatchArray): string | undefined {
  return match.slice(1).find(Boolean)
}
