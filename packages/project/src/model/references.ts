import type { Reference } from '@t18n/core/messages/tree.js'
import type { Language } from './language.js'
import type { Model } from './model.js'
import { findNode, type Node, nodeAt } from './node.js'

/** The message that a reference means: searched from the root, then down the referring key's branches. */
export function referredTo(
  { name, absolute }: Reference,
  from: Node,
  language: Language,
  model: Model,
): Node | undefined {
  const roots = [language, ...model.parentsOf(language)].map(({ root }) => root)
  for (let depth = 0; depth < (absolute ? 1 : from.keys.length); depth++) {
    for (const root of [...roots, model.known]) {
      const branch = nodeAt(root, from.keys.slice(0, depth))
      const found = branch && findNode(branch, name)
      if (found?.shape === 'message') return found
    }
  }
}
