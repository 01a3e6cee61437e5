import { parse } from '@t18n/core/messages/parser.js'
import { leavesOf } from '../model/forms.js'
import { placeholdersOf } from '../model/placeholders.js'
import { allMessages, type CheckInput, type Finding, findingAt } from './finding.js'

const NAME = String.raw`\s?([\p{L}\p{N}_.]{1,60})\s?`
const pattern = (source: string) => new RegExp(source.replaceAll('NAME', NAME), 'gu')

/** Nobody means these as text. */
const SLIPS = pattern(
  String.raw`%\s+\{NAME\}|(?<![$#])\{NAME\}%|\{%NAME\}|％[{｛]NAME[}｝]|%｛NAME[}｝]|%\{NAME(?:[^{}]{0,60}\}|[)\]｝])?|%\{\s*\}|\{\{NAME\}(?!\})`,
)

/** These may be code or prose, unless the source has a placeholder of that name. */
const LOOKALIKES = pattern(
  String.raw`[$#]?\{NAME\}|%\(NAME\)s?|%\[NAME\]|%<NAME>s?|%([a-z_]\w+)|(?:% |％)([1-9])(?!\d)`,
)

export function* checkMistypedPlaceholders({ model }: CheckInput): Generator<Finding> {
  const { source, pipeline } = model
  for (const [language, node] of allMessages(model)) {
    let expected: Map<string, string> | undefined
    for (const { steps, value } of leavesOf(node.value)) {
      if (typeof value !== 'string' || !/[%％{]/.test(value)) continue
      const originals = expected
        ? []
        : placeholdersOf(source.messages.get(node.id)?.value, pipeline)
      expected ??= new Map(originals.reverse().map((each) => [each.name, each.source]))
      const present = new Set(placeholdersOf(value, pipeline).map(({ name }) => name))
      const isLacking = (name = '') => expected?.has(name) && !present.has(name)

      for (const text of parse(value, pipeline)) {
        if (typeof text !== 'string') continue
        const slips = pipeline.has('named_variables') ? [...text.matchAll(SLIPS)] : []
        const lookalikes = [...text.replace(SLIPS, '').matchAll(LOOKALIKES)]
        for (const match of [...slips, ...lookalikes.filter((each) => isLacking(nameIn(each)))]) {
          const name = nameIn(match) ?? 'name'
          const written = expected.get(name) ?? `%{${name}}`
          const meant = source.spell(node, written)
          const message = `${match[0].trim()} in ${node.id} is shown as it is. For a placeholder, write ${meant}.`
          yield findingAt(language, node, 'MISTYPED_PLACEHOLDER', message, steps)
        }
      }
    }
  }
}

function nameIn(match: RegExpMatchArray): string | undefined {
  return match.slice(1).find(Boolean)
}
