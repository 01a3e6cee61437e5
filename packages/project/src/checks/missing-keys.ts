import { type CheckInput, type Finding, findingAt } from './finding.js'
import { conflictAbove } from './shapes.js'

export function* checkMissingKeys({ model }: CheckInput): Generator<Finding> {
  for (const target of model.targets) {
    for (const node of model.missingIn(target)) {
      if (conflictAbove(node.keys, target.root, model.source.root)) continue
      const message = `${node.id} has no ${target.code} translation.`
      yield { ...findingAt(model.source, node, 'MISSING_KEY', message), locale: target.code }
    }
  }
}
