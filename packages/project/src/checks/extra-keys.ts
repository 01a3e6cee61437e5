import { nodeAt, textsOf } from '../model/node.js'
import { referencesIn } from '../model/parts.js'
import { referredTo } from '../model/references.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'
import { renamingHint, renamingsIn } from './renamed-keys.js'
import { conflictAbove } from './shapes.js'
import { suggestion } from './suggestion.js'

export function* checkExtraKeys({ model, lock }: CheckInput): Generator<Finding> {
  const { source, known } = model
  for (const target of model.targets) {
    const extra = [...target.messages.values()].filter(({ keys }) => !nodeAt(known, keys))
    if (!extra.length) continue
    // A language may need a text of its own to refer to, such as a name in another case.
    const referred = new Set(
      target.referring.flatMap((node) =>
        referencesIn(textsOf(node)).map((each) => referredTo(each, node, target, model)?.id),
      ),
    )
    for (const node of extra) {
      if (referred.has(node.id) || conflictAbove(node.keys, target.root, known)) continue
      const parent = node.keys.slice(0, -1)
      const own = nodeAt(target.root, parent)?.children
      const siblings = nodeAt(known, parent)?.children ?? new Map()
      const lacking =
        siblings.size > 500 ? [] : [...siblings.keys()].filter((key) => !own?.has(key))
      const hint =
        suggestion(node.keys.at(-1) as string, lacking) ||
        ` Add it to ${source.code}, or remove it.`
      const renamings = renamingsIn(model, lock)
      const renamed = renamingHint(renamings, node.id, source)
      const remedy = renamings.get(node.id)?.isSure ? renamed : hint + renamed
      const message = `${node.id} is not in ${source.code}.${remedy}`
      yield findingAt(target, node, 'EXTRA_KEY', message)
    }
  }
}
