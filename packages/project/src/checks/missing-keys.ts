import { type CheckInput, type Finding, findingAt } from './finding.js'
import { renamingHint, renamingsIn } from './renamed-keys.js'
import { conflictAbove } from './shapes.js'

export function* checkMissingKeys({ model, lock }: CheckInput): Generator<Finding> {
  const renamings = renamingsIn(model, lock)
  for (const target of model.targets) {
    for (const node of model.missingIn(target)) {
      if (conflictAbove(node.keys, target.root, model.source.root)) continue
      const renaming = renamings.get(node.id)
      const isRenamed = renaming?.isSure && target.messages.has(renaming.old.id)
      const hint = isRenamed ? renamingHint(renamings, node.id, model.source) : ''
      const message = `${node.id} has no ${target.code} translation.${hint}`
      yield Object.assign(findingAt(model.source, node, 'MISSING_KEY', message), {
        locale: target.code,
      })
    }
  }
}
