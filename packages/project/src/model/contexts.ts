import { type Mapping, Typed } from '@t18n/core'
import { emptyMapping } from '@t18n/core/source/tree.js'
import { branchAt } from '@t18n/files/formats/editing/revision.js'
import { stemsOf } from '@t18n/files/formats/json/suffixes.js'
import type { Language } from './language.js'
import { nodeAt } from './node.js'

/** The messages that i18next finds only by a context: `status`, for `status_open` and `status_closed`. */
export function contextStems({ root, messages }: Language): Mapping {
  const tree = emptyMapping()
  for (const { keys, shape, value } of messages.values()) {
    const [above, key] = [keys.slice(0, -1), keys.at(-1) as string]
    for (const stem of shape === 'message' ? stemsOf(key) : []) {
      if (nodeAt(root, [...above, stem])) continue
      const branch = branchAt(tree, above)
      branch[stem] ??= new Typed('context', emptyMapping())
      const contexts = (branch[stem] as Typed).value as Mapping
      contexts[key.slice(stem.length + 1)] = value
    }
  }
  return tree
}
