import type { Language } from '../model/language.js'
import { isLink } from '../model/links.js'
import type { Model } from '../model/model.js'
import { findNode, type Node, nodeAt, textsOf } from '../model/node.js'
import { referencesIn } from '../model/parts.js'
import { referredTo } from '../model/references.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'
import { suggestion } from './suggestion.js'

export function* checkReferences({ model }: CheckInput): Generator<Finding> {
  const languages = [model.source, ...model.targets]
  for (const language of languages) yield* broken(language, model)
  for (const language of languages) yield* circles(language, model)
}

function* broken(language: Language, model: Model): Generator<Finding> {
  for (const node of language.referring) {
    if (isLink(node.value) && nodeAt(language.root, node.keys)?.shape !== 'message') continue
    for (const text of textsOf(node)) {
      for (const reference of referencesIn([text])) {
        if (referredTo(reference, node, language, model)) continue
        const { name, source } = reference
        const shape = findNode(model.known, name)?.shape
        const problem = shape
          ? `is a ${shape}. Refer to a message in it.`
          : `does not exist.${suggestion(name, model.source.messages.keys())}`
        const message = `${language.spell(node, source)} in ${node.id} refers to what ${problem}`
        yield findingAt(language, node, 'BROKEN_REFERENCE', message, text.steps)
      }
    }
  }
}

/** A message may refer to itself with other arguments, so only plain references make a circle. */
function* circles(language: Language, model: Model): Generator<Finding> {
  const referredBy = (node: Node) =>
    referencesIn(textsOf(node))
      .filter(({ given }) => !given)
      .flatMap((reference) => referredTo(reference, node, language, model) ?? [])
      // One form of an untagged plural may refer to another.
      .filter(({ id }) => id === node.id || !id.startsWith(`${node.id}.`))

  const seen = new Set<string>()
  for (const start of language.referring) {
    const stack = seen.has(start.id) ? [] : [{ node: start, next: [...new Set(referredBy(start))] }]
    const depths = new Map([[start.id, 0]])
    seen.add(start.id)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const node = top.next.pop()
      if (!node) depths.delete(stack.pop()?.node.id ?? '')
      else if (!seen.has(node.id)) {
        seen.add(node.id)
        depths.set(node.id, stack.length)
        stack.push({ node, next: [...new Set(referredBy(node))] })
      } else {
        const at = depths.get(node.id)
        const circle = at === undefined ? [] : stack.slice(at).map((step) => step.node)
        const own = circle.find(({ id }) => language.messages.has(id))
        if (!own) continue
        const path = [...circle, node].map(({ id }) => id).join(' → ')
        const message = `References go in a circle: ${path}. Remove one of them.`
        yield findingAt(language, own, 'REFERENCE_CYCLE', message)
      }
    }
  }
}
