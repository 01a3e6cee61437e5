import { Typed } from '@t18n/core'
import { isTagged, tagsOf, untagged } from '../model/forms.js'
import { isLink } from '../model/links.js'
import type { Node } from '../model/node.js'
import { isKnownTag, MARKUP_TAGS, SELECTOR_TAGS, TEXT_TAGS } from '../model/tags.js'
import { eachTranslation } from './each-message.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'
import { suggestion } from './suggestion.js'

export function checkTags(input: CheckInput): Finding[] {
  return [...unknownTags(input), ...markupMismatches(input)]
}

function* unknownTags({ model }: CheckInput): Generator<Finding> {
  const { source, targets, pipeline } = model
  for (const language of [source, ...targets]) {
    // A tag that the tool cannot see is one matter, however often it is used.
    const uses = new Map<string, Node[]>()
    for (const node of language.messages.values()) {
      if (!isTagged(node.value)) continue
      for (const tag of tagsOf(node.value)) {
        if (isKnownTag(tag, pipeline)) continue
        if (!uses.has(tag)) uses.set(tag, [])
        uses.get(tag)?.push(node)
      }
    }
    for (const [tag, [first, ...others]] of uses) {
      const { id, value } = first as Node
      const result = value instanceof Typed && typeof untagged(value) === 'object'
      const hint =
        suggestion(tag, [...SELECTOR_TAGS, ...TEXT_TAGS]) ||
        ' If the application adds one, import it in t18n.config.js.'
      const message =
        `No filter knows !!${tag}, on ${id}${others.length ? ` and ${others.length} more` : ''}, ` +
        `so it is read as ${result ? 'a branch' : 'plain text'}.${hint}`
      yield findingAt(language, first as Node, 'UNKNOWN_TAG', message)
    }
  }
}

const markupOf = ({ value }: Node) => [...tagsOf(value)].find((tag) => MARKUP_TAGS.has(tag))
const describe = (tag?: string) => (tag ? `!!${tag}` : 'plain text')

const markupMismatches = eachTranslation(function* (node, original, language, { source }) {
  if (!isTagged(node.value) && !isTagged(original.value)) return
  const [own, expected] = [markupOf(node), markupOf(original)]
  if (!own === !expected || isLink(node.value) || isLink(original.value)) return
  const message =
    `${node.id} is ${describe(own)} here but ${describe(expected)} in ${source.code}, ` +
    'so only one of them gives HTML and escapes its arguments. Tag them alike.'
  yield findingAt(language, node, 'MARKUP_MISMATCH', message)
})
