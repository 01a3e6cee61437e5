import type { Language } from './language.js'
import type { Model } from './model.js'
import type { Node } from './node.js'

/** Every translation, with the source message of the same shape. */
export function* allTranslations({ source, targets }: Model): Generator<[Language, Node, Node]> {
  for (const language of targets) {
    for (const node of language.messages.values()) {
      const original = source.messages.get(node.id)
      if (original?.shape === node.shape) yield [language, node, original]
    }
  }
}
